// Says which keys a file may use. The answer may have keys that the file never shows, but it lacks none that the file
// names or can build: a key that is not in it can be deleted, or be left out of what a page downloads.
import { distinct } from "@verbind/core/internal";
import { formHoldersOf } from "../../model/forms.ts";
import type { Project } from "../../model/project.ts";
import { appendTo, indexBy } from "../../support/maps.ts";
import type { KeyRef } from "../../support/refs.ts";
import type { KeyPattern, Usage } from "../usage.ts";
import { cluesIn, type KeyClues } from "./clues.ts";
import { nameFinder, wordsOf } from "./names.ts";
import { fillingsOf, withoutChannel } from "./patterns.ts";

/** A text file in any language. */
export interface SearchedFile {
  text: string;
  /** What the parser has found in it, if it is code that the scan reads. */
  usages?: Usage[] | undefined;
}

/** A key, with every name by which code can ask for it. */
interface NamedKey extends KeyRef {
  names: string[];
  /** What code may call its channel. */
  channelNames: string[];
}

/** The keys of the forms of each message in a channel, such as `items_one` and `gender.male`, in any locale. */
const formKeysIn = (project: Project, channel: string): Map<string, string[]> => {
  const formKeys = new Map<string, string[]>();
  for (const locale of project.locales) {
    for (const [key, holder] of formHoldersOf(project, locale, channel)) appendTo(formKeys, holder, key);
  }
  return formKeys;
};

/** Generated accessors spell `menu.file` as `menu_file`, and a library may add `_one` or `_plural` by itself. */
const namesOf = (key: string, formKeys: string[] = []): string[] =>
  distinct([
    key,
    ...formKeys,
    key.replace(/(?<=\w)\.(?=\w)/g, "_"),
    key.replace(/(?<=.)(_ordinal)?_(zero|one|two|few|many|other|plural|ordinal|\d)$/, ""),
  ]);

const namedKeysOf = (project: Project): NamedKey[] =>
  project.channels.flatMap((channel) => {
    const formKeys = formKeysIn(project, channel);
    const keys = Object.keys(project.catalogOf(project.sourceLocale, channel)?.messages ?? {});
    const aliases = [...project.aliases].flatMap(([alias, target]) => (target === channel ? alias : []));
    const channelNames = distinct([channel, channel.replace(/.*\//, ""), ...aliases]);
    return keys.map((key) => ({ channel, key, names: namesOf(key, formKeys.get(key)), channelNames }));
  });

const namesIn = (keys: NamedKey[]): string[] => distinct(keys.flatMap(({ names }) => names));

/** The distinct patterns whose pieces the keys have at all. Most patterns are not meant for keys. */
const candidatesAmong = (patterns: KeyPattern[], keys: NamedKey[]): KeyPattern[] => {
  const unique = new Map(patterns.map((pattern) => [pattern.join("\0"), pattern]));
  const allNames = namesIn(keys).join("\0");
  return [...unique.values()].filter((pattern) => pattern.every((piece) => allNames.includes(piece)));
};

/** Whether the texts that stand between a pattern's pieces may be those of a key. */
type FillingTest = (fillings: string[]) => boolean;

/** The keys that match a pattern, which may also begin with the key's channel. */
const matching = (
  keys: NamedKey[],
  patterns: KeyPattern[],
  accepts: FillingTest,
  strip = withoutChannel,
): NamedKey[] => {
  const plain = candidatesAmong(patterns, keys);
  const qualified = patterns.filter(
    ([first = "", second = ""]) => /[.:]/.test(first) || second.startsWith(":"),
  );
  return [...indexBy(keys, ({ channel }) => [channel]).values()].flatMap((ofChannel) => {
    const channelNames = ofChannel[0]?.channelNames ?? [];
    const stripped = qualified.flatMap((pattern) => strip(pattern, channelNames));
    const candidates = [...plain, ...candidatesAmong(stripped, ofChannel)];
    const matches = (name: string): boolean =>
      candidates.some((pattern) => {
        const fillings = fillingsOf(pattern, name);
        return !!fillings && accepts(fillings);
      });
    return ofChannel.filter(({ names }) => names.some(matches));
  });
};

/** Whether a name is two strings with a separator, as a wrapper makes `page.title` of `"page"` and `"title"`. */
const isJoinedFrom = (strings: Set<string>, name: string): boolean =>
  [...name.matchAll(/[._:/|]/g)].some(
    ({ index }) =>
      index > 0 &&
      index < name.length - 1 &&
      strings.has(name.slice(0, index)) &&
      strings.has(name.slice(index + 1)),
  );

/** One way in which clues lead to keys. It gives those of the keys that they lead to. */
type KeySearch = (keys: NamedKey[], clues: KeyClues[]) => NamedKey[];

const findInStrings: KeySearch = (keys, clues) => {
  const strings = new Set(clues.flatMap((clue) => clue.strings));
  return keys.filter(({ names }) => names.some((name) => strings.has(name) || isJoinedFrom(strings, name)));
};

const findInTexts: KeySearch = (keys, clues) => {
  const find = nameFinder(namesIn(keys));
  const found = new Set(clues.flatMap(({ texts }) => texts.flatMap((text) => [...find(text)])));
  return keys.filter(({ names }) => names.some((name) => found.has(name)));
};

const acceptsAny: FillingTest = () => true;

const findByPatterns: KeySearch = (keys, clues) => {
  const patterns = clues.flatMap((clue) => clue.patterns);
  return matching(keys, patterns, acceptsAny);
};

const findInGroups: KeySearch = (keys, clues) => {
  const groups = clues.flatMap((clue) => clue.groups);
  const strip: typeof withoutChannel = (group, channelNames) =>
    withoutChannel(group, channelNames).filter((rest) => rest.some(Boolean));
  return matching(keys, groups, acceptsAny, strip);
};

const findByLoosePatterns: KeySearch = (keys, clues) => {
  const patterns = clues.flatMap((clue) => clue.loosePatterns);
  if (!patterns.length) return [];
  const words = new Set(clues.flatMap(({ texts, strings }) => [...texts, ...strings].flatMap(wordsOf)));
  const areNamed: FillingTest = (fillings) => fillings.flatMap(wordsOf).every((word) => words.has(word));
  const identifiers = keys.filter(({ key }) => !/\s/.test(key));
  return matching(identifiers, patterns, areNamed);
};

/** The cheapest comes first, and each looks only for the keys that are left. */
const SEARCHES = [findInStrings, findInTexts, findByPatterns, findInGroups, findByLoosePatterns];

/**
 * Returns a function that gives the source's keys that some files may use. Pass files that work together in one call,
 * since one may have the start of a key and another its end. A name counts for every channel that has it.
 *
 * @example keyReach(project)([{ text: "{$t(`${page}.title`)}" }]) // home.title and shop.title
 */
export const keyReach = (project: Project): ((files: SearchedFile[]) => KeyRef[]) => {
  const keys = namedKeysOf(project);
  const keyNames = new Set(keys.map(({ key }) => key));

  return (files) => {
    const clues = files.map(({ text, usages = [] }) => cluesIn(text, usages, (name) => keyNames.has(name)));
    let left = keys;
    for (const search of SEARCHES) {
      if (!left.length) break;
      const found = new Set(search(left, clues));
      left = left.filter((key) => !found.has(key));
    }
    const unreached = new Set(left);
    return keys.filter((key) => !unreached.has(key)).map(({ channel, key }) => ({ channel, key }));
  };
};
