// Says which keys a file may use. The answer may have keys that the file never shows, but it lacks none that the file
// names or can build: a key that is not in it can be deleted, or be left out of what a page downloads.
import { distinct, keyId } from "@verbind/core/internal";
import { formHoldersOf } from "../../model/forms.ts";
import type { Project } from "../../model/project.ts";
import { appendTo, indexBy } from "../../support/maps.ts";
import type { KeyRef } from "../../support/refs.ts";
import type { Scan } from "../scan.ts";
import type { KeyPattern, Usage } from "../usage.ts";
import { type BoundPattern, cluesIn, type KeyClues } from "./clues.ts";
import { joinedNameFinder, nameFinder, wordsOf } from "./names.ts";
import { fillingsOf, withoutChannel } from "./patterns.ts";

/** A text file in any language. */
export interface SearchedFile {
  text: string;
  /** What the parser has found in it, if it is code that the scan reads. */
  usages?: Usage[] | undefined;
}

/** The files that a scan has read, by path, each with its usages. */
export const searchedFilesOf = ({ sources, usages }: Scan): Map<string, SearchedFile> => {
  const usagesByFile = indexBy(usages, ({ file }) => [file]);
  return new Map([...sources].map(([file, { text }]) => [file, { text, usages: usagesByFile.get(file) }]));
};

/** A key, with every name by which code can ask for it. */
interface NamedKey extends KeyRef {
  id: string;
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

/** A library may add `_one` or `_plural` by itself. */
const namesOf = (key: string, formKeys: string[] = []): string[] =>
  distinct([
    key,
    ...formKeys,
    key.replace(/(?<=.)(_ordinal)?_(zero|one|two|few|many|other|plural|ordinal|\d)$/, ""),
  ]);

const namedKeysOf = (project: Project): NamedKey[] =>
  project.channels.flatMap((channel) => {
    const formKeys = formKeysIn(project, channel);
    const keys = Object.keys(project.catalogOf(project.sourceLocale, channel)?.messages ?? {});
    const aliases = [...project.aliases].flatMap(([alias, target]) => (target === channel ? alias : []));
    const channelNames = distinct([channel, channel.replace(/.*\//, ""), ...aliases]);
    return keys.map((key) => ({
      id: keyId(channel, key),
      channel,
      key,
      names: namesOf(key, formKeys.get(key)),
      channelNames,
    }));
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
  if (!patterns.length) return [];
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

/** Returns a function that gives those of the keys that some clues spell out, in strings or in text. */
const spelledKeyFinder = (keys: NamedKey[]): ((clues: KeyClues[]) => NamedKey[]) => {
  const keysByName = indexBy(keys, ({ names }) => names);
  const findInText = nameFinder(keysByName.keys());
  const findJoined = joinedNameFinder(keysByName.keys());
  return (clues) => {
    const strings = new Set(clues.flatMap((clue) => clue.strings));
    const inTexts = clues.flatMap(({ texts }) => texts.flatMap((text) => [...findInText(text)]));
    return distinct([...strings, ...findJoined(strings), ...inTexts]).flatMap(
      (name) => keysByName.get(name) ?? [],
    );
  };
};

/** One way in which code builds keys. It gives those of the keys that the clues lead to. */
type KeySearch = (keys: NamedKey[], clues: KeyClues[], allKeys: NamedKey[]) => NamedKey[];

const acceptsAny: FillingTest = () => true;

const findByPatterns: KeySearch = (keys, clues) => {
  const patterns = clues.flatMap((clue) => clue.patterns);
  const words = clues.flatMap((clue) => clue.wordPatterns);
  const undotted = keys.filter(({ key }) => !key.includes("."));
  return [...matching(keys, patterns, acceptsAny), ...matching(undotted, words, acceptsAny)];
};

/** The keys whose start a string gives together with their channel, as `"settings:tabs"` does. */
const qualifiedKeys = (keys: NamedKey[], clues: KeyClues[]): NamedKey[] => {
  const strings = distinct(
    clues.flatMap((clue) => clue.strings).filter((text) => /^[\w/.-]+:\S*$/.test(text)),
  );
  return keys.filter(({ key, channelNames }) =>
    channelNames.some((name) => {
      const qualified = `${name}:${key}`;
      return strings.some((text) => qualified.startsWith(text));
    }),
  );
};

/** A call builds keys of its own channel, unless none is like that. An open start may also name another channel. */
const findByBoundPatterns: KeySearch = (keys, clues, allKeys) => {
  const byId = clues
    .flatMap((clue) => clue.boundPatterns)
    .map((each) => [JSON.stringify(each), each] as const);
  const bound: BoundPattern[] = [...new Map(byId).values()];
  if (!bound.length) return [];
  const keysByChannel = indexBy(allKeys, ({ channelNames }) => channelNames);
  const found: NamedKey[][] = [];
  const strays: KeyPattern[] = [];
  for (const { channel, pattern } of bound) {
    const own = (keysByChannel.get(channel) ?? []).filter(({ names }) =>
      names.some((name) => fillingsOf(pattern, name)),
    );
    if (own.length) found.push(own);
    else strays.push(pattern);
  }
  const open = bound.map(({ pattern }) => pattern).filter(([head]) => !head);
  const qualified = open.length ? matching(qualifiedKeys(keys, clues), open, acceptsAny) : [];
  return [...found.flat(), ...matching(keys, strays, acceptsAny), ...qualified];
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
const SEARCHES = [findByPatterns, findByBoundPatterns, findInGroups, findByLoosePatterns];

/** Generated accessors spell `menu.file` as `menu_file`. */
const accessorOf = (key: string): string => key.replace(/(?<=\w)\.(?=\w)/g, "_");

/** `m.menu_file` with the name, or the start of `` m[`menu_${name}`] ``. */
const ACCESSOR_USE = /\.(\w+_\w+)|\bm\[/g;

/** Whether code uses such accessors. Elsewhere, `` `menu_${id}` `` is the id of an element, and builds no dotted key. */
const usesAccessors = (files: SearchedFile[], accessors: Set<string>): boolean =>
  files.some(({ text }) => [...text.matchAll(ACCESSOR_USE)].some(([, name]) => !name || accessors.has(name)));

/**
 * Returns a function that gives the source's keys that some files may use. Pass files that work together in one call,
 * since one may have the start of a key and another its end. A name counts for every channel that has it.
 *
 * @example keyReach(project)([{ text: "{$t(`${page}.title`)}" }]) // home.title and shop.title
 */
export const keyReach = (project: Project): ((files: SearchedFile[]) => KeyRef[]) => {
  const keys = namedKeysOf(project);
  const keyNames = new Set(keys.map(({ key }) => key));
  const accessors = new Set([...keyNames].map(accessorOf).filter((name) => !keyNames.has(name)));
  const asAccessors = keys.map((key) => ({ ...key, names: [accessorOf(key.key)] }));
  const findSpelled = spelledKeyFinder([...keys, ...asAccessors]);
  const cluesByFile = new WeakMap<SearchedFile, KeyClues>();
  const cluesOf = (file: SearchedFile): KeyClues => {
    const clues =
      cluesByFile.get(file) ?? cluesIn(file.text, file.usages ?? [], (name) => keyNames.has(name));
    cluesByFile.set(file, clues);
    return clues;
  };

  return (files) => {
    const clues = files.map(cluesOf);
    const reached = new Set<string>();
    const add = (found: NamedKey[]): void => found.forEach(({ id }) => reached.add(id));
    add(findSpelled(clues));
    for (const named of usesAccessors(files, accessors) ? [keys, asAccessors] : [keys]) {
      for (const search of SEARCHES) {
        const left = named.filter(({ id }) => !reached.has(id));
        add(search(left, clues, keys));
      }
    }
    return keys.filter(({ id }) => reached.has(id)).map(({ channel, key }) => ({ channel, key }));
  };
};
