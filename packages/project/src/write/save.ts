// The editor, packs, `confirm` and `translate` all save through this file.
import { memoize } from "@verbind/core/internal";
import type { MessageFault } from "../message/faults.ts";
import { overlayFor } from "../model/overlays.ts";
import { messageAt, type Project, sheetsOf } from "../model/project.ts";
import { type AppFacts, scanApp } from "../scan/app.ts";
import { readStatus, type StatusFile, statusPath, writeStatus } from "../status/file.ts";
import { spellingsAt } from "../status/former.ts";
import { translationsIn } from "../status/job.ts";
import { type OriginOf, originsIn, recordOrigins, type TranslationOrigin } from "../status/origins.ts";
import { respellChange, respellTranslation } from "../status/respell.ts";
import type { RowTranslation, SaveOutcome, TranslationChange } from "../status/types.ts";
import { assertWritable } from "../support/disk.ts";
import type { MessageRef } from "../support/refs.ts";
import { planEdits, type ProjectEdit } from "./edits.ts";
import type { WritePlan } from "./plan.ts";
import { faultsAt, messageId, reviewChanges, type ReviewedChange } from "./review.ts";
import { statusWrite } from "./status-write.ts";

const refuse = (review: ReviewedChange, cause: string): void => {
  review.result = "refused";
  review.remarks = [cause];
};

const editFor = (
  project: Project,
  { locale, channel, key, message, references }: TranslationChange,
): ProjectEdit => {
  // A file that quotes the source keeps the entry of a removed text, because it may be the only file that has the key.
  const isRemoval =
    !message && !sheetsOf(project, locale, channel).some(({ file }) => file.document?.quotesSource);
  const overlay = overlayFor(project, { locale, channel, key });
  return { locale, channel, key, references, overlay, message: isRemoval ? undefined : message };
};

/** A format may rename an argument, which is then no longer the source's. */
const errorAsWritten = (
  before: Project,
  after: Project,
  change: TranslationChange,
  app: AppFacts | undefined,
): MessageFault | undefined => {
  const text = messageAt(after, change);
  if (!text || text === change.message || text === messageAt(before, change)) return undefined;
  const respelled = respellTranslation(text, spellingsAt(after, change));
  return faultsAt(after, change, respelled, app).find(({ isError }) => isError);
};

/** Plans the files for the changes that have passed so far, and refuses those that their files cannot hold. */
const planChanges = async (
  project: Project,
  reviews: ReviewedChange[],
  app: AppFacts | undefined,
): Promise<{ plan: WritePlan; after: Project }> => {
  const passed = reviews.filter(({ result }) => result === "changed");
  const edits = passed.map(({ change }) => editFor(project, change));
  const plan = await planEdits(project, edits);
  const after = plan.result();

  for (const review of passed) {
    const error = errorAsWritten(project, after, review.change, app);
    if (error) refuse(review, `as its file would hold it, ${error.message}`);
  }
  if (passed.some(({ result }) => result === "refused")) return planChanges(project, reviews, app);

  const byId = new Map(passed.map((review) => [messageId(review.change), review]));
  for (const { locale, channel, key, severity, file, message } of plan.problems) {
    if (locale === undefined || channel === undefined || key === undefined) continue;
    const review = byId.get(messageId({ locale, channel, key }));
    if (!review) continue;
    if (severity === "error") refuse(review, `${file}: ${message}`);
    else review.remarks.push(message);
  }
  return { plan, after };
};

/** The origins after a save. A translation that was accepted is made from the source that its change names. */
const originsAfter = (reviews: ReviewedChange[], originBefore: OriginOf, sourceLocale: string): OriginOf => {
  const accepted = new Map<string, TranslationOrigin>();
  for (const { change, result } of reviews) {
    const isAccepted = !!change.message && (result === "changed" || result === "unchanged");
    if (isAccepted && change.locale !== sourceLocale) accepted.set(messageId(change), change);
  }
  return (ref, message, source) => accepted.get(messageId(ref)) ?? originBefore(ref, message, source);
};

const translationReader = (project: Project, originOf: OriginOf): ((ref: MessageRef) => RowTranslation) => {
  const readerFor = memoize((locale: string, channel: string) =>
    translationsIn(project, originOf, locale, channel),
  );
  return ({ locale, channel, key }) => readerFor(locale, channel)(key);
};

/** The old status with the new one's drafts added, which is true both before and after the catalogs are written. */
const withDraftsOf = (status: StatusFile, next: StatusFile): StatusFile => {
  const translations: StatusFile["translations"] = {};
  for (const [locale, records] of Object.entries(next.translations ?? {})) {
    const drafts = records.filter(({ draft }) => draft);
    translations[locale] = [...(status.translations?.[locale] ?? []), ...drafts];
  }
  return { ...status, translations };
};

/**
 * Saves translations, and records the source that each was made from. A change that is invalid or in conflict is
 * skipped, and the others are saved. Returns an outcome for each change, and the project as it is afterwards.
 */
export const saveTranslations = async (
  project: Project,
  changes: TranslationChange[],
  isDryRun = false,
): Promise<{ outcomes: SaveOutcome[]; project: Project }> => {
  const respelled = changes.map((change) => respellChange(change, spellingsAt(project, change)));
  const withoutCode = reviewChanges(project, respelled);
  // Only the code can tell whether the calls pass an argument that the source lacks.
  const needsScan = withoutCode.some(({ errorCodes }) => errorCodes?.includes("unknown-argument"));
  const app = needsScan ? await scanApp(project) : undefined;
  const reviews = app ? reviewChanges(project, respelled, app) : withoutCode;
  const { plan, after } = await planChanges(project, reviews, app);

  const stored = await readStatus(project);
  // A source text that is edited here leaves its translations outdated, even if they had no record yet.
  const isSourceEdited = changes.some(({ locale }) => locale === project.sourceLocale);
  const status = isSourceEdited ? recordOrigins(project, stored) : stored;
  const originBefore = originsIn(status);
  const originAfter = originsAfter(reviews, originBefore, project.sourceLocale);

  const readBefore = translationReader(project, originBefore);
  const readAfter = translationReader(after, originAfter);
  const outcomes = reviews.map(({ change, result, remarks }): SaveOutcome => {
    const old = readBefore(change);
    const translation = readAfter(change);
    const isConfirmed = result === "unchanged" && JSON.stringify(old) !== JSON.stringify(translation);
    return { result: isConfirmed ? "confirmed" : result, before: old.message, translation, remarks };
  });

  const hasEffect = outcomes.some(({ result }) => result === "changed" || result === "confirmed");
  if (hasEffect && !isDryRun) {
    await assertWritable([statusPath(project)]);
    const next = recordOrigins(after, status, originAfter);
    // If the process dies between two files, no draft may be left without its mark.
    if (changes.some(({ isDraft }) => isDraft)) await writeStatus(project, withDraftsOf(status, next));
    await plan.write([statusWrite(after, next)]);
  }
  return { outcomes, project: after };
};
