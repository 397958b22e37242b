import { loadPacks } from "@verbind/project/internal";
import type { Command } from "commander";
import { openAndChange } from "../change.ts";
import { type ProjectFlags, withProject } from "../options.ts";
import { counted, nameOf, printProblems, quoted } from "../print.ts";

interface UnpackFlags extends ProjectFlags {
  dryRun?: boolean;
  force?: boolean;
}

/** Adds the command `verbind unpack`. */
export const addUnpack = (program: Command): Command =>
  withProject(
    program
      .command("unpack")
      .summary("put the translations of a pack back into their files")
      .argument("<file>", "a pack that has come back, or the .json file that an HTML pack has saved")
      .option("--dry-run", "say what would change, and write nothing")
      .option("--force", "in a conflict, take the pack's text"),
  ).action(async (file: string, flags: UnpackFlags) => {
    const { unpack } = await loadPacks();
    const { landed, notices, isPage } = await openAndChange(flags, (project) => unpack(project, file, flags));
    for (const { result, locale, before, translation, ...name } of landed) {
      const { message, state } = translation;
      const texts = result === "changed" ? `: ${before && `${quoted(before)} → `}${quoted(message)}` : "";
      console.log(
        `${result.padEnd(10)}${locale} ${nameOf(name)}${texts}${state === "translated" ? "" : ` (${state})`}`,
      );
    }
    printProblems(notices.map((notice) => ({ ...notice, file })));

    const outcomes = [...landed.map(({ result }) => result), ...notices.map(({ code }) => code)];
    const countOf = (kind: string): number => outcomes.filter((outcome) => outcome === kind).length;
    const conflicts = countOf("conflict");
    console.log(
      `${counted(countOf("changed"), "translation")} changed, ${countOf("confirmed")} confirmed, ${countOf("refused")} refused, ${counted(conflicts, "conflict")}.${flags.dryRun ? " Nothing was written." : ""}`,
    );
    if (conflicts) console.error("In a conflict the project's text stays. --force takes the pack's.");
    if (isPage)
      console.error(
        'This page holds none of the work. Ask the translator to press "Download translations", and unpack the .json file that this saves.',
      );
    if (notices.some(({ severity }) => severity === "error")) process.exitCode = 1;
  });
