import { lineage, own } from "@verbind/core/internal";
import { unwantedKeys } from "./optional-keys.ts";
import { isOverlayOnly } from "./overlays.ts";
import { type Project, sheetsOf } from "./project.ts";
import { staleKeysIn } from "./stale.ts";

/** The states by which a file says that a key needs no translation. */
const EXEMPT_STATES = new Set<string | undefined>(["untranslatable", "stale"]);

/** The source's keys that a translator may change. */
export const sourceKeys = (project: Project, channel: string): string[] => {
  const { messages = {}, entries = {} } = project.catalogOf(project.sourceLocale, channel) ?? {};
  const units = sheetsOf(project, project.sourceLocale, channel).flatMap(({ table }) => table.units);
  const aliases = new Set(units.filter(({ isAlias }) => isAlias).map(({ key }) => key));
  const unwanted = unwantedKeys(project, channel);
  const isExempt = (key: string): boolean =>
    EXEMPT_STATES.has(entries[key]!.state) ||
    aliases.has(key) ||
    unwanted.has(key) ||
    isOverlayOnly(project, channel, key);
  return Object.keys(messages).filter((key) => messages[key] && !isExempt(key));
};

/** The source's keys that every locale is to translate. Those that only a stale translation has are not among them. */
export const currentKeys = (project: Project, channel: string): string[] => {
  const stale = staleKeysIn(project, channel)?.keys;
  return sourceKeys(project, channel).filter((key) => !stale?.has(key));
};

/** Tells whether one of the source's keys lacks a text in a locale. */
export const needsText = (project: Project, locale: string, channel: string): ((key: string) => boolean) => {
  const { sourceLocale, locales } = project;
  const related = lineage(locale, locales);
  // A variant of the source's language falls back to text in its own language. Any other has only what its parents have.
  if (locale === "zxx" || lineage(locale, [sourceLocale])[0]) return () => false;
  const source = project.catalogOf(sourceLocale, channel)?.messages;
  const chain = related.flatMap((other) => project.catalogOf(other, channel) ?? []);
  const isSettled = (key: string): boolean =>
    chain.some(
      ({ messages, entries }) => own(messages, key) || own(entries, key)?.state === "untranslatable",
    );
  return (key) => !isSettled(key) && /\p{L}/u.test(own(source, key));
};

/** The locales into which a project is translated. */
export const targetLocales = ({ locales, sourceLocale }: Project): string[] =>
  locales.filter((locale) => locale !== sourceLocale && locale !== "zxx");

/** The locales that have only files which cannot be written. */
export const readOnlyLocales = (project: Project): string[] =>
  targetLocales(project).filter((locale) =>
    project.assembly.sheets.every((sheet) => sheet.locale !== locale || !sheet.file.document!.edit),
  );
