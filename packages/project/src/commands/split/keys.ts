// Says which keys a part of an app needs. A key stands for its messages in all channels here, so that a page that has
// the key also knows in which channels it does not exist.
import { relative, sep } from "node:path";
import { distinct } from "@verbind/core/internal";
import { formHoldersOf } from "../../model/forms.ts";
import type { Project } from "../../model/project.ts";
import { keyReach, type SearchedFile, searchedFilesOf } from "../../scan/reach/reach.ts";
import type { Scan } from "../../scan/scan.ts";
import { appendTo } from "../../support/maps.ts";
import { matcher } from "../../support/matcher.ts";

/** A module of an app's bundle. */
export interface BundledModule {
  /** The absolute path of the file that it was made from, or its id if it has none. */
  path: string;
  /** Its code, which is searched if the scan has not read its file. */
  code(): string;
}

/** The source's keys that match some patterns, which may begin with a channel. */
export const keysMatching = ({ catalogs, sourceLocale }: Project, patterns: readonly string[]): string[] => {
  if (!patterns.length) return [];
  const matches = matcher(patterns);
  return catalogs
    .filter(({ locale }) => locale === sourceLocale)
    .flatMap(({ channel, messages }) =>
      Object.keys(messages).filter((key) => matches(key) || matches(`${channel}:${key}`)),
    );
};

/**
 * The keys that a file's calls spell out, with `role.*` for `` t(`role.${name}`) ``. The source may lack them, or have
 * them as groups.
 */
const calledKeys = ({ usages = [] }: SearchedFile): string[] =>
  usages.flatMap(({ kind, key, pattern = [] }) => {
    if (kind === "key" || kind === "guess") return key;
    const hasOpenEnd = kind === "prefix" && pattern.length === 2 && !pattern[1];
    return hasOpenEnd ? `${key}*` : [];
  });

/** Returns a function that gives the keys that some modules may use. */
export const moduleKeys = (project: Project, scan: Scan): ((modules: BundledModule[]) => string[]) => {
  const reach = keyReach(project);
  const scanned = searchedFilesOf(scan);
  const unscanned = new Map<BundledModule, SearchedFile>();
  const fileOf = (module: BundledModule): SearchedFile => {
    const file = scanned.get(relative(project.config.root, module.path).replaceAll(sep, "/"));
    if (file) return file;
    if (!unscanned.has(module)) unscanned.set(module, { text: module.code() });
    return unscanned.get(module)!;
  };

  return (modules) => {
    const files = distinct(modules.map(fileOf));
    return files.length ? [...reach(files).map(({ key }) => key), ...files.flatMap(calledKeys)] : [];
  };
};

/** `a` and `a_b` for `a_b_c`. */
const stemsOf = (key: string): string[] => [...key.matchAll(/_/g)].map(({ index }) => key.slice(0, index));

/**
 * Returns a function that adds to some keys those that are asked for along with them: the keys of their forms, those
 * that a final `*` stands for, and with `hasSuffixes`, those that add a suffix.
 */
export const companionKeys = (project: Project, hasSuffixes: boolean): ((keys: string[]) => Set<string>) => {
  const companions = new Map<string, string[]>();
  const allKeys = new Set<string>();
  for (const { locale, channel, messages } of project.catalogs) {
    for (const key of Object.keys(messages)) allKeys.add(key);
    for (const [form, holder] of formHoldersOf(project, locale, channel)) {
      allKeys.add(form);
      if (!companions.get(holder)?.includes(form)) appendTo(companions, holder, form);
    }
  }
  for (const key of hasSuffixes ? allKeys : [])
    for (const stem of stemsOf(key)) appendTo(companions, stem, key);

  return (keys) => {
    const heads = keys.filter((key) => key.endsWith("*")).map((key) => key.slice(0, -1));
    const built = [...allKeys].filter((key) => heads.some((head) => key.startsWith(head)));
    const all = new Set([...keys, ...built]);
    // The loop also visits the keys that it adds.
    for (const key of all) for (const companion of companions.get(key) ?? []) all.add(companion);
    return all;
  };
};
