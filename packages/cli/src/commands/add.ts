import { loadAdd, readOnlyLocales } from "@verbind/project/internal";
import type { Command } from "commander";
import { openAndChange } from "../change.ts";
import { type ProjectFlags, withProject } from "../options.ts";
import { printProblems, quoted } from "../print.ts";

/** Adds the command `verbind add`. */
export const addAdd = (program: Command): Command =>
  withProject(
    program
      .command("add")
      .summary("start a language, with empty files like those of the others")
      .argument("<locale>", "as in de or pt-BR")
      .option("--dry-run", "say what would change, and write nothing"),
  ).action(async (name: string, flags: ProjectFlags & { dryRun?: boolean }) => {
    const { addLocale } = await loadAdd();
    const { locale, project, created, extended, drafts, problems } = await openAndChange(flags, (before) =>
      addLocale(before, name, flags.dryRun),
    );
    for (const path of created) console.log(`created  ${path}`);
    for (const path of extended) console.log(`extended ${path}`);
    for (const key of drafts)
      console.log(`copied   ${quoted(key)} as a draft, because the file needs one text in ${locale}`);
    printProblems(problems);
    if (problems.some(({ severity }) => severity === "error")) process.exitCode = 1;

    if (!created.length && !extended.length) console.log(`The project has ${locale} already.`);
    else if (flags.dryRun) console.log("Nothing was written.");
    else if (readOnlyLocales(project).includes(locale))
      console.log(`Started ${locale}. Verbind only reads this format, so translate it in those files.`);
    else
      console.log(
        `Started ${locale}. Translate it with \`verbind edit\`, or send it out with \`verbind pack --locale ${locale} --out ${locale}.html\`.`,
      );
  });
