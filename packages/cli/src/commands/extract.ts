import { type ExtractOptions, loadExtract } from "@verbind/project/internal";
import type { Command } from "commander";
import { openAndChange } from "../change.ts";
import { type ProjectFlags, withProject } from "../options.ts";
import { counted, nameOf, printProblems } from "../print.ts";
import { NO_CODE } from "./check.ts";

/** Adds the command `verbind extract`. */
export const addExtract = (program: Command): Command =>
  withProject(
    program
      .command("extract")
      .summary("add the keys that the code uses to the source locale, and mark the unused")
      .option("--prune", "delete the unused keys, in all locales")
      .option("--places", "record where each key is used, in verbind.status.json")
      .option("--dry-run", "say what would change, and write nothing"),
  ).action(async (flags: ProjectFlags & ExtractOptions) => {
    const { extract } = await loadExtract();
    const { added, unused, pruned, unresolved, problems, hasCode } = await openAndChange(flags, (project) =>
      extract(project, flags),
    );
    for (const [label, names] of Object.entries({ added, unused, deleted: pruned })) {
      for (const name of names) console.log(label.padEnd(8) + nameOf(name));
    }
    printProblems([
      ...problems,
      ...unresolved.map(({ file, line, key }) => ({
        file,
        line,
        code: "unresolved-key",
        severity: "info",
        message: `the key ${key} is known only at run time`,
      })),
    ]);
    const summary = `${counted(added.length, "key")} added, ${unused.length} unused, ${pruned.length} deleted.${flags.dryRun ? " Nothing was written." : ""}`;
    console.log(hasCode ? summary : NO_CODE);
    if (problems.some(({ severity }) => severity === "error")) process.exitCode = 1;
  });
