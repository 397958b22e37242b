import { existsSync } from "node:fs";
import {
  changeProject,
  displayPath,
  jobOf,
  localesNamed,
  openProject,
  type Progress,
  progressOf,
  readStatus,
  statusPath,
  unreadFiles,
  updateStatus,
} from "@verbind/project/internal";
import type { Command } from "commander";
import { announceWait } from "../change.ts";
import { collect, type ProjectFlags, settingsIn, withProject } from "../options.ts";
import { counted, nameOf, printProblems, quoted } from "../print.ts";

interface StatusFlags extends ProjectFlags {
  locale?: string[];
  json?: boolean;
  list?: boolean;
  dryRun?: boolean;
}

const BAR_WIDTH = 20;

const COLUMNS = ["translated", "missing", "outdated", "draft", "inherited"] as const;

/** Both parts are rounded down, so that a bar is full only when nothing is left to do. */
const barOf = ({ total, translated, inherited, missing }: Progress): string => {
  const share = (count: number, scale: number): number =>
    total ? Math.floor((count * scale) / total) : scale;
  const done = translated + inherited;
  const bar = "█".repeat(share(done, BAR_WIDTH)).padEnd(share(total - missing, BAR_WIDTH), "▒");
  return `${bar.padEnd(BAR_WIDTH, "░")} ${`${share(done, 100)}%`.padStart(4)}`;
};

const asTable = (languages: Progress[]): string[] => {
  const width = Math.max(...languages.map(({ locale }) => locale.length));
  const columns = COLUMNS.filter(
    (name) => name !== "inherited" || languages.some(({ inherited }) => inherited),
  );
  const line = (head: string, cells: unknown[]): string =>
    head.padEnd(width + BAR_WIDTH + 7) +
    cells.map((cell, index) => `${cell}`.padStart(columns[index]!.length + 2)).join("");
  return [
    line("", columns),
    ...languages.map((progress) =>
      line(
        `${progress.locale.padEnd(width)}  ${barOf(progress)}`,
        columns.map((name) => progress[name]),
      ),
    ),
  ];
};

/** Adds the command `verbind status`. */
export const addStatus = (program: Command): Command =>
  withProject(
    program
      .command("status")
      .summary("show how far each language is, and note what its translations were made from")
      .option("--locale <locales>", "only these, as in de,fr", collect)
      .option("--list", "name each key that needs work, an outdated one with its old and new source")
      .option("--json", "print JSON")
      .option("--dry-run", "do not write verbind.status.json"),
  ).action(async (flags: StatusFlags) => {
    const project = await openProject(settingsIn(flags));
    const unread = unreadFiles(project);
    printProblems(unread);
    if (unread.length) process.exitCode = 1;
    const job = jobOf(project, await readStatus(project), localesNamed(project, flags.locale));
    const { sourceLocale, locales, rows } = job;
    const open = (flags.list ? locales : []).flatMap((locale, index) =>
      rows.flatMap(({ channel, key, source, translations }) => {
        const { state, previous = null } = translations[index]!;
        return state === "translated" || state === "inherited"
          ? []
          : { locale, channel, key, state, source, previous };
      }),
    );
    const languages = progressOf(job);

    if (flags.json)
      console.log(JSON.stringify({ sourceLocale, languages, keys: flags.list && open }, null, 2));
    else {
      for (const { state, locale, previous, source, ...name } of open) {
        console.log(`${state.padEnd(9)}${locale} ${nameOf(name)}`);
        if (previous !== null) console.log(`    was ${quoted(previous)}\n    now ${quoted(source)}`);
      }
      console.log(`${open.length ? "\n" : ""}${counted(rows.length, "message")} in ${sourceLocale}.`);
      console.log(
        locales.length ? asTable(languages).join("\n") : "Start a language with `verbind add LOCALE`.",
      );
    }

    if (flags.dryRun) return;
    const isNew = !existsSync(statusPath(project));
    const options = { last: project, onLongWait: announceWait };
    const isWritten = await changeProject(project.config, updateStatus, options);
    if (isWritten && isNew)
      console.error(
        `Created ${displayPath(project.config.root, statusPath(project))}, which tracks outdated translations. Commit it.`,
      );
  });
