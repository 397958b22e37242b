import { stat } from "node:fs/promises";
import {
  convertProject,
  openProject,
  ProjectError,
  readOneFile,
  resolveConfig,
  SYNTAXES,
  TARGET_FORMATS,
} from "@verbind/project/internal";
import { type Command, Option } from "commander";
import { type ProjectFlags, settingsIn, withSettings } from "../options.ts";
import { counted, printProblems } from "../print.ts";

interface ConvertFlags extends ProjectFlags {
  to?: string;
  out?: string;
  toSyntax?: ProjectFlags["syntax"];
  force?: boolean;
  locale?: string;
  channel?: string;
}

const printFile = async (path: string, flags: ConvertFlags): Promise<void> => {
  if (flags.to ?? flags.out)
    throw new ProjectError(
      `--to and --out are for a folder, and ${path} is a file. Without them, it is printed as JSON.`,
    );
  const { catalog, catalogs, problems } = await readOneFile(
    path,
    await resolveConfig(settingsIn(flags)),
    flags,
  );
  printProblems(problems);
  const others = catalogs.filter((other) => other !== catalog && !other.isImplied);
  if (others[0] && !flags.locale) {
    console.error(
      `This is ${catalog!.locale ?? "the source locale"}. Pick another of the file's ${catalogs.length} catalogs with --locale and --channel.`,
    );
  }
  if (catalog) process.stdout.write(`${JSON.stringify(catalog.messages, null, 2)}\n`);
  // An invalid ICU message is printed as it is, so nothing is lost.
  const isLost = ({ severity, key }: (typeof problems)[number]): boolean =>
    severity === "error" && !(key !== undefined && catalog && key in catalog.messages);
  if (problems.some(isLost)) process.exitCode = 1;
};

const convertFolder = async (dir: string, flags: ConvertFlags): Promise<void> => {
  const { to: format, out, toSyntax: syntax, force } = flags;
  if (!format || !out) throw new ProjectError(`${dir} is a folder, so it needs --to FORMAT and --out DIR.`);
  const project = await openProject(settingsIn({ ...flags, dir }));
  if (!project.catalogs.length && !project.problems.length)
    throw new ProjectError(`${dir} has no translation files.`);
  const { paths, problems } = await convertProject(project, { format, out, syntax, force });
  printProblems([...project.problems, ...problems]);
  const lost = problems.filter(({ severity }) => severity === "error").length;
  const unread = project.problems.filter(
    ({ severity, key }) => severity === "error" && key === undefined,
  ).length;
  const missing = [
    lost && `${counted(lost, "message")} could not be written`,
    unread && `${counted(unread, "file")} could not be read`,
  ].filter(Boolean);
  console.log(
    `Wrote ${counted(paths.length, "file")} to ${out}.${missing.map((text) => ` ${text}.`).join("")}`,
  );
  if (missing.length) process.exitCode = 1;
};

/** Adds the command `verbind convert`. */
export const addConvert = (program: Command): Command =>
  withSettings(
    program
      .command("convert")
      .summary("print a file as flat ICU JSON, or write a folder in another format")
      .argument("<path>", "a translation file, or a folder of them")
      .option("--to <format>", `for a folder: ${TARGET_FORMATS.join(", ")}`)
      .option("--out <dir>", "for a folder: where the new files go")
      .addOption(
        new Option("--to-syntax <style>", "their placeholder style, if not the format's own or ICU").choices(
          SYNTAXES,
        ),
      )
      .option("--force", "overwrite files that exist")
      .option("--locale <locale>", "for a file: which of its locales")
      .option("--channel <name>", "for a file: which of its channels"),
  )
    .addHelpText(
      "after",
      "\nExamples:\n  verbind convert de.po\n  verbind convert res --to json --out locales",
    )
    .action(async (path: string, flags: ConvertFlags) => {
      const stats = await stat(path).catch(() => undefined);
      if (!stats) throw new ProjectError(`${path} does not exist.`);
      await (stats.isDirectory() ? convertFolder : printFile)(path, flags);
    });
