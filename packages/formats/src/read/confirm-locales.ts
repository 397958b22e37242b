import { getOrInsert } from "../model/collections.ts";
import { type LocatedFile, parseFile } from "./parse-file.ts";

/** A plural has other forms in each language, so keys are compared without them. */
const keysOf = ({ document }: LocatedFile): string[] =>
  (document?.tables ?? []).flatMap(({ units }) =>
    units.map(({ key }) => key.replace(/[._](zero|one|two|few|many|other)$/, "")),
  );

/**
 * Settles the locales that were guessed from neighbouring paths. `ast.json` is Asturian if at least half of its keys are
 * those of `en.json`, and `api.json` with keys of its own is not in any language.
 */
export const confirmLocales = (files: LocatedFile[]): LocatedFile[] => {
  const guesses = files.filter(({ reading }) => reading.otherwise);
  if (!guesses.length) return files;

  const known = new Map<string, Set<string>>();
  for (const file of files.filter(({ reading }) => !reading.otherwise)) {
    const keys = getOrInsert(known, file.reading.channel, () => new Set());
    for (const key of keysOf(file)) keys.add(key);
  }
  const isTranslation = (file: LocatedFile): boolean => {
    const keys = keysOf(file);
    // A language that has just been added has no keys yet.
    if (!keys.length) return !file.reading.otherwise?.locale;
    const shared = keys.filter((key) => known.get(file.reading.channel)?.has(key));
    return shared.length * 2 >= keys.length;
  };
  const confirmed = new Set(guesses.filter(isTranslation).map(({ reading }) => reading.locale));

  return files.map((file) => {
    const { locale, otherwise } = file.reading;
    if (!otherwise || confirmed.has(locale)) return file;
    const parsed = file.document && parseFile(file.path, file.bytes, file.container, otherwise.locale);
    return { ...file, ...parsed, reading: otherwise };
  });
};
