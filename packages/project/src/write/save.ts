import { memoize, own } from "@verbind/core/internal";
import { compare } from "@verbind/formats/internal";
import { faultsOf, type MessageFault } from "../message/faults.ts";
import { sourceKeys } from "../model/keys.ts";
import { brokenFile, type Project } from "../model/project.ts";
import { readStatus, writeStatus } from "../status/file.ts";
import { translationsIn } from "../status/job.ts";
import { type OriginOf, originsIn, recordOrigins } from "../status/origins.ts";
import type { SaveOutcome, TranslationChange } from "../status/types.ts";
import { planEdits } from "./edits.ts";
import type { WritePlan } from "./plan.ts";

type ChangeVerdict = Pick<SaveOutcome, "result" | "remarks">;

type Place = Pick<TranslationChange, "locale" | "channel" | "key">;

const idOf = ({ locale, channel, key }: Partial<Place>): string => `${locale}\0${channel}\0${key}`;

const textIn = (project: Project, { locale, channel, key }: Place): string =>
  own(project.catalogOf(locale, channel)?.messages, key) ?? "";

/** A file that quotes the source keeps the entry of a text that is removed: it may be the only one that has the key. */
const emptyIn = ({ assembly }: Project, locale: string, channel: string): "" | undefined =>
  assembly.sheets.some(
    (sheet) => sheet.locale === locale && sheet.channel === channel && sheet.file.document!.quotesSource,
  )
    ? ""
    : undefined;

const faultsIn = (project: Project, place: Place, message: string): MessageFault[] => {
  const { locale, channel } = place;
  const { sourceLocale } = project;
  const source = locale === sourceLocale ? undefined : textIn(project, { ...place, locale: sourceLocale });
  const { syntax } = project.catalogOf(locale, channel) ?? project.catalogs[0]!;
  return faultsOf(message, source, { locale, syntax });
};

const refused = (...remarks: string[]): ChangeVerdict => ({ result: "refused", remarks });

/** Gives what is to become of a change, as far as that can be told without writing it. */
const createJudge = (project: Project): ((change: TranslationChange) => ChangeVerdict) => {
  const { sourceLocale } = project;
  const keysOf = memoize((channel: string) => new Set(sourceKeys(project, channel)));
  const brokenIn = memoize((locale: string, channel: string) => brokenFile(project, locale, channel) ?? "");
  const seen = new Set<string>();
  return (change) => {
    const { locale, channel, key, message, base } = change;
    const broken = brokenIn(locale, channel) || brokenIn(sourceLocale, channel);
    if (broken) return refused(`${broken} cannot be read; mend it first`);
    if (!project.locales.includes(locale)) return refused(`the project has no locale ${locale}`);
    if (!project.channels.includes(channel) || !keysOf(channel).has(key))
      return refused("the source has no such key");
    if (seen.has(idOf(change))) return refused("an earlier row has the same key");
    seen.add(idOf(change));

    const before = textIn(project, change);
    if (message === before) return { result: "unchanged", remarks: [] };
    // A format may have spelled it otherwise when it was saved before.
    if (base !== undefined && base !== before)
      return { result: compare(message, before, locale) === "same" ? "unchanged" : "conflict", remarks: [] };
    const isSource = locale === sourceLocale;
    if (!message)
      return isSource ? refused("a source text cannot be empty") : { result: "changed", remarks: [] };
    const faults = faultsIn(project, change, message);
    const errors = faults.filter(({ isError }) => isError);
    return errors.length
      ? refused(...errors.map((fault) => fault.message))
      : { result: "changed", remarks: faults.map((fault) => fault.message) };
  };
};

/** Works out the files for the changes that have passed so far, and adds to `verdicts` what that shows. */
const planChanges = async (
  project: Project,
  changes: TranslationChange[],
  verdicts: ChangeVerdict[],
): Promise<{ plan: WritePlan; after: Project }> => {
  const passed = changes.flatMap((change, index) =>
    verdicts[index]!.result === "changed" ? { change, verdict: verdicts[index]! } : [],
  );
  const plan = await planEdits(
    project,
    passed.map(({ change: { locale, channel, key, message, references } }) => ({
      locale,
      channel,
      key,
      references,
      message: message || emptyIn(project, locale, channel),
    })),
  );
  const after = plan.result();

  // A format may rename an argument, which then is no longer the source's.
  for (const { change, verdict } of passed) {
    const text = textIn(after, change);
    const isRespelled = text && text !== change.message && text !== textIn(project, change);
    const error = isRespelled && faultsIn(after, change, text).find(({ isError }) => isError);
    if (error) Object.assign(verdict, refused(`as its file would hold it, ${error.message}`));
  }
  if (passed.some(({ verdict }) => verdict.result === "refused"))
    return planChanges(project, changes, verdicts);

  const byId = new Map(passed.map(({ change, verdict }) => [idOf(change), verdict]));
  for (const problem of plan.problems) {
    const verdict = byId.get(idOf(problem));
    if (verdict && problem.severity === "error")
      Object.assign(verdict, refused(`${problem.file}: ${problem.message}`));
    else verdict?.remarks.push(problem.message);
  }
  return { plan, after };
};

/**
 * Saves translations, and notes what each was made from. One that is invalid or in conflict is left out, and the
 * others land. It gives an outcome for each change, and the project as it is afterwards.
 */
export const saveTranslations = async (
  project: Project,
  changes: TranslationChange[],
  isDryRun = false,
): Promise<{ outcomes: SaveOutcome[]; project: Project }> => {
  const verdicts = changes.map(createJudge(project));
  const { plan, after } = await planChanges(project, changes, verdicts);
  const stored = await readStatus(project);
  // A source text that is edited here leaves its translations outdated, even if they had no record yet.
  const isSourceEdited = changes.some(({ locale }) => locale === project.sourceLocale);
  const status = isSourceEdited ? recordOrigins(project, stored) : stored;
  const saved = new Map(
    changes.flatMap((change, index) =>
      ["changed", "unchanged"].includes(verdicts[index]!.result) && change.locale !== project.sourceLocale
        ? [[idOf(change), change] as const]
        : [],
    ),
  );
  const originBefore = originsIn(status);
  const originAfter: OriginOf = (locale, channel, key, ...texts) =>
    saved.get(idOf({ locale, channel, key })) ?? originBefore(locale, channel, key, ...texts);

  const [readBefore, readAfter] = [
    memoize((locale: string, channel: string) => translationsIn(project, originBefore, locale, channel)),
    memoize((locale: string, channel: string) => translationsIn(after, originAfter, locale, channel)),
  ];
  const outcomes = changes.map((change, index): SaveOutcome => {
    const { locale, channel, key } = change;
    const [old, translation] = [readBefore(locale, channel)(key), readAfter(locale, channel)(key)];
    const { result, remarks } = verdicts[index]!;
    const isConfirmed = result === "unchanged" && JSON.stringify(old) !== JSON.stringify(translation);
    return { result: isConfirmed ? "confirmed" : result, before: old.message, translation, remarks };
  });

  if (!isDryRun && outcomes.some(({ result }) => result === "changed" || result === "confirmed")) {
    const next = recordOrigins(after, status, originAfter);
    // Were the process to die between two files, no draft may be left without its mark.
    if (changes.some(({ isDraft }) => isDraft)) {
      const both = Object.entries(next.translations!).map(([locale, records]) => [
        locale,
        [...(status.translations?.[locale] ?? []), ...records.filter(({ draft }) => draft)],
      ]);
      await writeStatus(project, { ...status, translations: Object.fromEntries(both) });
    }
    await plan.write();
    await writeStatus(after, next);
  }
  return { outcomes, project: after };
};
