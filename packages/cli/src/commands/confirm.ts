import {
  type SaveOutcome,
  type TranslationChange,
  jobOf,
  localesNamed,
  matcher,
  type Project,
  readStatus,
  saveTranslations,
} from "@verbind/project/internal";
import type { Command } from "commander";
import { openAndChange } from "../change.ts";
import { collect, type ProjectFlags, withProject } from "../options.ts";
import { counted, nameOf } from "../print.ts";

interface ConfirmFlags extends ProjectFlags {
  locale?: string[];
  channel?: string[];
  dryRun?: boolean;
}

/** Confirms the outdated translations and drafts of these keys, and returns each with its outcome. */
const confirm = async (
  project: Project,
  keys: string[],
  flags: ConfirmFlags,
): Promise<(TranslationChange & SaveOutcome)[]> => {
  const { locales, rows } = jobOf(project, await readStatus(project), localesNamed(project, flags.locale));
  const [hasKey, hasChannel] = [matcher(keys), matcher(flags.channel)];
  // A pattern takes any letter case, and keys may differ in nothing else.
  const isExact = keys.every((key) => rows.some((row) => row.key === key));
  const changes = rows
    .filter(({ channel, key }) => hasChannel(channel) && (isExact ? keys.includes(key) : hasKey(key)))
    .flatMap(({ channel, key, source, translations }) =>
      translations.flatMap(({ message, state }, index): TranslationChange[] =>
        state === "outdated" || state === "draft"
          ? [{ locale: locales[index]!, channel, key, source, message }]
          : [],
      ),
    );
  const { outcomes } = await saveTranslations(project, changes, flags.dryRun);
  return changes.map((change, index) => ({ ...change, ...outcomes[index]! }));
};

/** Adds the command `verbind confirm`. */
export const addConfirm = (program: Command): Command =>
  withProject(
    program
      .command("confirm")
      .summary("accept outdated translations and drafts as they are")
      .argument("<keys...>", 'the keys, in which * is any text, as in "menu.*"')
      .option("--locale <locales>", "only these, as in de,fr", collect)
      .option("--channel <patterns>", "only these channels", collect)
      .option("--dry-run", "say what would change, and write nothing"),
  ).action(async (keys: string[], flags: ConfirmFlags) => {
    const changes = await openAndChange(flags, (project) => confirm(project, keys, flags));
    if (!changes.length) {
      console.log("No translation of such a key is outdated or a draft.");
      return;
    }
    const confirmed = changes.filter(({ result }) => result !== "refused");
    const refused = changes.filter(({ result }) => result === "refused");
    for (const change of confirmed) console.log(`confirmed ${change.locale} ${nameOf(change)}`);
    for (const change of refused)
      console.error(`refused   ${change.locale} ${nameOf(change)}: ${change.remarks.join("; ")}`);
    const refusals = refused.length ? `, ${refused.length} refused` : "";
    console.log(
      `${counted(confirmed.length, "translation")} confirmed${refusals}.${flags.dryRun ? " Nothing was written." : ""}`,
    );
    if (refused.length) process.exitCode = 1;
  });
