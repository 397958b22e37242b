import { init } from "@verbind/project/internal";
import type { Command } from "commander";
import { type ProjectFlags, settingsIn, withProject } from "../options.ts";
import { counted, printProblems } from "../print.ts";

/** Adds the command `verbind init`. */
export const addInit = (program: Command): Command =>
  withProject(program.command("init").summary("set this project up; it changes no file that exists")).action(
    async (flags: ProjectFlags) => {
      const { project, framework, created, steps } = await init(settingsIn(flags));
      printProblems(project.problems.filter(({ severity }) => severity === "error"));
      console.log(
        `Found ${framework ?? "no framework"}, and ${counted(project.assembly.files.length, "translation file")} in ${project.locales.join(", ")}.`,
      );
      for (const path of created) console.log(`Created ${path}`);
      for (const step of steps) console.log(`\n${step.replaceAll("\n", "\n    ")}`);
    },
  );
