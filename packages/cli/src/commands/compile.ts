import {
  buildReport,
  checkBuild,
  isFatal,
  type Project,
  readProject,
  resolveConfig,
  watchProject,
  writeClientKeys,
  writeCompiled,
} from "@verbind/project/internal";
import type { Command } from "commander";
import { type ProjectFlags, settingsIn, withProject } from "../options.ts";
import { counted } from "../print.ts";

/** Writes the modules. Returns false, and writes nothing, if the source locale has errors. */
const compile = async (project: Project, out: string): Promise<boolean> => {
  const problems = await checkBuild(project);
  for (const line of buildReport(problems, project)) console.error(line);
  if (problems.some((problem) => isFatal(problem, project))) {
    console.error("The source locale has errors, so nothing is written.");
    return false;
  }
  const count = (await writeCompiled(project, out)) + (await writeClientKeys(project, out));
  console.log(count ? `Updated ${counted(count, "file")} in ${out}.` : `${out} is up to date.`);
  return true;
};

/** Adds the command `verbind compile`. */
export const addCompile = (program: Command): Command =>
  withProject(
    program
      .command("compile")
      .summary("write the catalogs and their types as modules, for Next.js, webpack and Node")
      .requiredOption("--out <dir>", "the folder for the modules")
      .option("--watch", "write them again whenever a translation file changes"),
  ).action(async (flags: ProjectFlags & { out: string; watch?: boolean }) => {
    const config = await resolveConfig(settingsIn(flags));
    if (!flags.watch) {
      if (!(await compile(await readProject(config), flags.out))) process.exitCode = 1;
      return;
    }
    const changed = async (project: Project): Promise<void> => void (await compile(project, flags.out));
    const watcher = await watchProject(config, {
      changed,
      failed: (error) => console.error(error.message),
      isPersistent: true,
    });
    await changed(watcher.project).catch(async (error) => {
      await watcher.close();
      throw error;
    });
  });
