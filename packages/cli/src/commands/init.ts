import { init, type Setup } from "@verbind/project/internal";
import type { Command } from "commander";
import { type ProjectFlags, settingsIn, withProject } from "../options.ts";
import { counted, printProblems } from "../print.ts";

/** What was there before the command ran. */
const describeFound = ({ project, framework, site, library, created }: Setup): string => {
  const app = `${site ?? framework ?? "no framework"}${library ? ` with ${library}` : ""}`;
  const files = project?.assembly.files.filter(({ path }) => !created.includes(path)) ?? [];
  if (!project || files.length === 0) return `Found ${app}, and no translation files.`;
  const { locales } = project;
  const languages = locales.length > 8 ? counted(locales.length, "language") : locales.join(", ");
  return `Found ${app}, and ${counted(files.length, "translation file")} in ${languages}.`;
};

/** Indents all lines but the first and the empty ones. */
const indented = (step: string): string => step.replaceAll(/\n(?=.)/g, "\n    ");

/** Adds the command `verbind init`. */
export const addInit = (program: Command): Command =>
  withProject(program.command("init").summary("set this project up, and say what is left to do")).action(
    async (flags: ProjectFlags) => {
      const setup = await init(settingsIn(flags));
      const { project, created, changed, steps } = setup;
      printProblems(project?.problems.filter(({ severity }) => severity === "error") ?? []);
      console.log(describeFound(setup));
      for (const path of created) console.log(`Created ${path}`);
      for (const { path, summary } of changed) console.log(`Changed ${path}: ${summary}`);
      for (const step of steps) console.log(`\n${indented(step)}`);
    },
  );
