import { canonical, distinct, own, printMessage } from "@verbind/core/internal";
import type { Reference } from "@verbind/formats/internal";
import { ProjectError } from "../error.ts";
import { matcher } from "../matcher.ts";
import type { Project } from "../project.ts";
import type { Status } from "../status-file.ts";
import { needsText, sourceKeys, targetLocales } from "./needs.ts";
import { type OriginOf, originsIn } from "./origins.ts";
import type { Job, Row, Translation } from "./types.ts";

const referencesIn = (
  { assembly }: Project,
  locale: string,
  channel: string,
): ((key: string) => Reference[]) => {
  const sheets = assembly.sheets.filter((sheet) => sheet.channel === channel && sheet.locale === locale);
  return (key) => {
    const item = sheets.findLast(({ items }) => items.has(key))?.items.get(key);
    return (item && assembly.references.get(item)) ?? [];
  };
};

/** Gives a locale's translation of each of the source's keys in a channel. */
export const translationsIn = (
  project: Project,
  originOf: OriginOf,
  locale: string,
  channel: string,
): ((key: string) => Translation) => {
  const [messages, sources] = [locale, project.sourceLocale].map(
    (name) => project.catalogOf(name, channel)?.messages,
  );
  const isNeeded = needsText(project, locale, channel);
  const referencesOf = referencesIn(project, locale, channel);
  return (key) => {
    const [message = "", source = ""]: (string | undefined)[] = [own(messages, key), own(sources, key)];
    if (!message) return { message, state: isNeeded(key) ? "missing" : "inherited" };
    const origin = originOf(locale, channel, key, message, source);
    const draft = origin.isDraft && { isDraft: true as const };
    const references = referencesOf(key).map(({ spelling }) => spelling);
    const text = { message, ...draft, ...(references.length > 0 && { references }) };
    return origin.source === source
      ? { ...text, state: draft ? "draft" : "translated" }
      : { ...text, state: "outdated", previous: origin.source };
  };
};

/** Where code uses each key, by channel and key. */
export type PlacesOf = (channel: string, key: string) => string[] | undefined;

/** Finds the places by a scan of the code. */
export const findPlaces = async (project: Project): Promise<PlacesOf> => {
  const [{ scanCode }, { matchUsages }] = await Promise.all([
    import("../scan/scan.ts"),
    import("../check/usages.ts"),
  ]);
  const { places } = matchUsages(project, await scanCode(project));
  return (channel, key) => {
    const usages = places.get(channel)?.get(key);
    return usages && distinct(usages.map(({ file, line }) => `${file}:${line}`));
  };
};

/** What a translation takes from other messages, which a translator cannot tell from its text. */
const noteOn = (locale: string, { pieces, spelling }: Reference): string =>
  `${locale}: "${printMessage(pieces, true)}" comes from ${spelling}, and changes with that message`;

/** All keys of the source, in the order of its files, with their translations into `locales`. */
export const jobOf = (project: Project, status: Status, locales: string[], placesOf?: PlacesOf): Job => {
  const { sourceLocale } = project;
  const originOf = originsIn(status);
  const rows = project.channels.flatMap((channel) => {
    const readers = locales.map((locale) => translationsIn(project, originOf, locale, channel));
    const catalogs = [sourceLocale, ...locales].map((locale) => project.catalogOf(locale, channel));
    const referrers = locales.map((locale) => referencesIn(project, locale, channel));
    return sourceKeys(project, channel).map((key): Row => {
      const notes = distinct([
        ...catalogs.flatMap((catalog): string[] => own(catalog?.entries, key)?.notes ?? []),
        ...locales.flatMap((locale, index) =>
          referrers[index]!(key).map((reference) => noteOn(locale, reference)),
        ),
      ]);
      return {
        channel,
        key,
        source: catalogs[0]!.messages[key]!,
        notes: notes.length ? notes : undefined,
        places: placesOf?.(channel, key),
        isReferenced: project.assembly.referenced.has(`${channel} ${key}`) || undefined,
        translations: readers.map((read) => read(key)),
      };
    });
  });
  return { sourceLocale, locales, syntax: project.catalogs[0]?.syntax, rows };
};

/** The project's locales of these names, or without any, all into which it is translated. */
export const localesNamed = (project: Project, names: readonly string[] = []): string[] => {
  const targets = targetLocales(project);
  for (const locale of names.map(canonical)) {
    if (locale === project.sourceLocale) throw new ProjectError(`${locale} is the source locale.`);
    if (!targets.includes(locale))
      throw new ProjectError(
        `The project has no locale ${locale}${targets[0] ? `, only ${targets.join(", ")}` : ""}. Start it with \`verbind add ${locale}\`.`,
      );
  }
  return names.length ? distinct(names.map(canonical)) : targets;
};

/** The project's channels that match these patterns, or without any, all. */
export const channelsNamed = ({ channels, aliases }: Project, patterns?: readonly string[]): string[] => {
  const named = channels.filter(matcher(patterns?.map((name) => aliases.get(name) ?? name)));
  if (patterns && !named.length)
    throw new ProjectError(`No channel matches ${patterns.join(", ")}. They are ${channels.join(", ")}.`);
  return named;
};
