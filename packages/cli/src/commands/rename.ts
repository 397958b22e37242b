import { loadRename } from "@verbind/project/internal";
import type { Command } from "commander";
import { openAndChange } from "../change.ts";
import { collect, type ProjectFlags, withProject } from "../options.ts";
import { counted, printProblems, quoted } from "../print.ts";

interface RenameFlags extends ProjectFlags {
  channel?: string[];
  dryRun?: boolean;
}

/** Adds the command `verbind rename`. */
export const addRename = (program: Command): Command =>
  withProject(
    program
      .command("rename")
      .summary("give a key another name, in all catalogs and in the code")
      .argument("<old>", "the key")
      .argument("<new>", "its new name")
      .option("--channel <patterns>", "only in these channels, and not in all that have it", collect)
      .option("--dry-run", "say what would change, and write nothing"),
  ).action(async (from: string, to: string, flags: RenameFlags) => {
    const { renameKey } = await loadRename();
    const { catalogs, files, leftovers, isReworded } = await openAndChange(flags, (project) =>
      renameKey(project, from, to, flags),
    );
    for (const path of catalogs) console.log(`changed ${path}`);
    for (const [path, { count }] of files) console.log(`changed ${path} (${counted(count, "use")})`);
    printProblems(leftovers.map((leftover) => ({ ...leftover, severity: "warning", code: "not-renamed" })));
    if (isReworded)
      console.error(
        "In a PO file the key is the source text, so that changes too, and its translations are outdated. A msgid_plural is left to you.",
      );
    console.log(
      `Renamed ${quoted(from)} to ${quoted(to)} in ${counted(catalogs.length + files.size, "file")}.${leftovers.length ? ` Look at ${counted(leftovers.length, "place")} yourself.` : ""}${flags.dryRun ? " Nothing was written." : ""}`,
    );
  });
