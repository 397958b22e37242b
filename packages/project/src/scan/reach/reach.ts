// Says which keys a file may use. The answer may have keys that the file never shows, but it lacks none that the file
// names or can build: a key that is not in it can be deleted, or be left out of what a page downloads.
import { distinct } from "@verbind/core/internal";
import { formHoldersOf } from "../../model/forms.ts";
import type { Project } from "../../model/project.ts";
import { appendTo } from "../../support/maps.ts";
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
    return keys.map((key) => ({ channel, key, names: namesOf(key, formKeys.get(key)) }));
  });

/** The distinct patterns that may match one of the names, with and without a channel before the key. */
const candidatesAmong = (patterns: KeyPattern[], names: string[], channelNames: string[]): KeyPattern[] => {
  const all = patterns.flatMap((pattern) => [pattern, ...withoutChannel(pattern, channelNames)]);
  const unique = new Map(all.map((pattern) => [pattern.join("\0"), pattern]));
  const allNames = names.join("\0");
  return [...unique.values()].filter((pattern) => pattern.every((piece) => allNames.includes(piece)));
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

/** One way in which clues lead to keys. It gives those of the names that they lead to. */
type NameSearch = (names: string[], clues: KeyClues[], channelNames: string[]) => string[];

const findInStrings: NameSearch = (names, clues) => {
  const strings = new Set(clues.flatMap((clue) => clue.strings));
  return names.filter((name) => strings.has(name) || isJoinedFrom(strings, name));
};

const findInTexts: NameSearch = (names, clues) => {
  const namesIn = nameFinder(names);
  return clues.flatMap(({ texts }) => texts.flatMap((text) => [...namesIn(text)]));
};

const findByPatterns: NameSearch = (names, clues, channelNames) => {
  const all = clues.flatMap((clue) => clue.patterns);
  const patterns = candidatesAmong(all, names, channelNames);
  return names.filter((name) => patterns.some((pattern) => fillingsOf(pattern, name)));
};

const findByLoosePatterns: NameSearch = (names, clues, channelNames) => {
  const all = clues.flatMap((clue) => clue.loosePatterns);
  const identifiers = names.filter((name) => !/\s/.test(name));
  const patterns = candidatesAmong(all, identifiers, channelNames);
  if (!patterns.length) return [];
  const words = new Set(clues.flatMap(({ texts, strings }) => [...texts, ...strings].flatMap(wordsOf)));
  const isNamed = (filling: string): boolean => wordsOf(filling).every((word) => words.has(word));
  return identifiers.filter((name) => patterns.some((pattern) => fillingsOf(pattern, name)?.every(isNamed)));
};

/** The cheapest comes first, and each looks only for the keys that are left. */
const SEARCHES = [findInStrings, findInTexts, findByPatterns, findByLoosePatterns];

/**
 * Returns a function that gives the source's keys that some files may use. Pass files that work together in one call,
 * since one may have the start of a key and another its end. A name counts for every channel that has it.
 *
 * @example keyReach(project)([{ text: "{$t(`${page}.title`)}" }]) // home.title and shop.title
 */
export const keyReach = (project: Project): ((files: SearchedFile[]) => KeyRef[]) => {
  const keys = namedKeysOf(project);
  const keyNames = new Set(keys.map(({ key }) => key));
  const paths = [...project.channels, ...project.aliases.keys()];
  const channelNames = distinct(paths.flatMap((path) => [path, path.replace(/.*\//, "")]));

  return (files) => {
    const clues = files.map(({ text, usages = [] }) => cluesIn(text, usages, (name) => keyNames.has(name)));
    let left = keys;
    for (const search of SEARCHES) {
      if (!left.length) break;
      const found = new Set(search(distinct(left.flatMap(({ names }) => names)), clues, channelNames));
      left = left.filter(({ names }) => !names.some((name) => found.has(name)));
    }
    const unreached = new Set(left);
    return keys.filter((key) => !unreached.has(key)).map(({ channel, key }) => ({ channel, key }));
  };
};
