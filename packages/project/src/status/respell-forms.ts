// Version 0.1.0 read `files_one` and `files_other` as separate messages outside i18next, and has a record for each.
import { holderOf, ownFormAt } from "../model/forms.ts";
import { messageAt, type Project } from "../model/project.ts";
import { fingerprint } from "./fingerprint.ts";
import type { SourceStatus, StatusFile, TranslationStatus } from "./records.ts";

/** What a source's record says about one locale's text, as a record of that locale. */
const recordIn = (locale: string, { channel, key, source, texts }: SourceStatus): TranslationStatus[] =>
  texts
    .split(" ")
    .filter((pair) => pair.startsWith(`${locale}:`))
    .map((pair) => ({ channel, key, source, text: pair.slice(locale.length + 1) }));

/** The record for a plural, if the record of one of its forms still holds and says that it is a draft or outdated. */
const pluralRecord = (project: Project, locale: string, form: TranslationStatus): TranslationStatus[] => {
  const key = holderOf(project, form.channel, form.key);
  if (key === undefined || fingerprint(ownFormAt(project, { ...form, locale })) !== form.text) return [];
  const inSource = { ...form, locale: project.sourceLocale };
  const isOutdated = form.source !== ownFormAt(project, inSource);
  if (!isOutdated && !form.draft) return [];
  const source = isOutdated ? form.source : (messageAt(project, { ...inSource, key }) ?? "");
  return [{ ...form, key, source, text: fingerprint(messageAt(project, { ...form, locale, key }) ?? "") }];
};

/** The status with a record for each plural that has a draft or outdated form. */
export const withPluralRecords = (project: Project, status: StatusFile): StatusFile => {
  const forms =
    status.sources?.filter(({ channel, key }) => holderOf(project, channel, key) !== undefined) ?? [];
  let { translations } = status;
  for (const locale of project.locales) {
    const own = translations?.[locale] ?? [];
    const listed = forms.flatMap((record) => recordIn(locale, record));
    // A locale's own record wins over the source's.
    const records = [
      ...own,
      ...listed.filter(
        (a) => !own.some((b) => a.key === b.key && a.channel === b.channel && a.text === b.text),
      ),
    ];
    const added = records.flatMap((record) => pluralRecord(project, locale, record));
    if (added.length) translations = { ...translations, [locale]: [...own, ...added] };
  }
  return { ...status, translations };
};
