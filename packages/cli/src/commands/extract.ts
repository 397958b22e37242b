import { type Extraction, type ExtractOptions, loadExtract } from "@verbind/project/internal";
import type { Command } from "commander";
import { openAndChange } from "../change.ts";
import { type ProjectFlags, withProject } from "../options.ts";
import { counted, nameOf, printable, printProblems, quoted } from "../print.ts";
import { NO_CODE } from "./check.ts";

const describeDataChannel = ({ channel, count, call }: Extraction["dataChannels"][number]): string =>
  `${"kept".padEnd(8)}${counted(count, "key")} in ${quoted(channel)} that no file names, because ${printable(`${call.file}:${call.line}`)} may get them from data`;

const describeDanger = ({ endangered, pruned }: Extraction): string => {
  const waiver = { code: "unused-key", channel: pruned[0]?.channel, key: pruned[0]?.key };
  return [
    `Warning: no file names the deleted keys, but ${counted(endangered.length, "call")} may get one at run time:`,
    ...endangered.map(({ file, line, key }) => printable(`  ${file}:${line}: ${key}`)),
    `If a deleted key comes from a server or other data, restore it, and protect it under "check.waive" in the config, where * stands for any text: ${printable(JSON.stringify(waiver))}`,
  ].join("\n");
};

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
    const extraction = await openAndChange(flags, (project) => extract(project, flags));
    const { added, unused, pruned, unresolved, dataChannels, endangered, problems, hasCode } = extraction;
    for (const [label, names] of Object.entries({ added, unused, deleted: pruned })) {
      for (const name of names) console.log(label.padEnd(8) + nameOf(name));
    }
    for (const dataChannel of dataChannels) console.log(describeDataChannel(dataChannel));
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
    if (endangered.length) console.error(describeDanger(extraction));
    const summary = `${counted(added.length, "key")} added, ${unused.length} unused, ${pruned.length} deleted.${flags.dryRun ? " Nothing was written." : ""}`;
    console.log(hasCode ? summary : NO_CODE);
    if (problems.some(({ severity }) => severity === "error")) process.exitCode = 1;
  });
