import { loadPacks, openProject, progressOf, readOnlyLocales, unreadFiles } from "@verbind/project/internal";
import type { Command } from "commander";
import { collect, type ProjectFlags, settingsIn, withProject } from "../options.ts";
import { counted, nameOf, printProblems } from "../print.ts";

interface PackFlags extends ProjectFlags {
  out: string;
  locale?: string[];
  channel?: string[];
  todo?: boolean;
  force?: boolean;
}

/** Adds the command `verbind pack`. */
export const addPack = (program: Command): Command =>
  withProject(
    program
      .command("pack")
      .summary("gather the text into one file for a translator")
      .requiredOption(
        "--out <file>",
        "its extension picks the format: .html, .xlsx, .csv, .tsv, .xlf, .po or .yaml",
      )
      .option("--locale <locales>", "only these, as in de,fr; .xlf, .po and .yaml hold one", collect)
      .option("--channel <patterns>", "only these channels", collect)
      .option("--todo", "only what is missing, outdated, a draft or faulty")
      .option("--force", "overwrite the file, whatever it holds"),
  )
    .addHelpText(
      "after",
      "\nExamples:\n  verbind pack --locale de --todo --out job.html\n  verbind pack --locale de,fr --out job.xlsx",
    )
    .action(async (flags: PackFlags) => {
      const project = await openProject(settingsIn(flags));
      const { job, omitted } = await (
        await loadPacks()
      ).pack(project, {
        ...flags,
        page: async (...args) => (await import("@verbind/editor")).htmlPack(...args),
      });
      const unread = unreadFiles(project);
      printProblems(unread);
      for (const row of omitted) console.error(`${nameOf(row)} is too long for a cell, and is left out.`);
      if (unread.length || omitted.length) process.exitCode = 1;
      const fixed = readOnlyLocales(project).filter((locale) => job.locales.includes(locale));
      if (fixed.length)
        console.error(
          `The files of ${fixed.join(", ")} are in a format that is only read. Run \`verbind convert\` before you unpack.`,
        );
      console.log(`Packed ${counted(job.rows.length, "message")} into ${flags.out}.`);
      for (const { locale, missing, outdated, draft } of progressOf(job))
        console.log(`${locale}: ${missing} missing, ${outdated} outdated, ${counted(draft, "draft")}`);
    });
