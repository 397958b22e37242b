import { canonical } from "@verbind/core/internal";
import { localeReader, type PathReading, readingsOf } from "../locate/paths.ts";
import type { Container } from "../model/container.ts";
import { sortProblems } from "../model/problems.ts";
import type { ReadOptions, ReadResult, Settings } from "../model/types.ts";
import { SYNTAXES } from "../syntax/registry.ts";
import { type FileContent, toBytes } from "../text/bytes.ts";
import { assemble, type Assembly } from "./assembly.ts";
import { addForms } from "./form-messages.ts";
import { parseFile, withLocaleNames } from "./parse-file.ts";
import { catalogOfSheet } from "./sheet-catalog.ts";

/** Reads one file of one format. */
export type FormatReader = (content: FileContent, options?: ReadOptions) => ReadResult;

/** Throws for a setting that a caller has got wrong. */
export const checkSettings = ({ syntax }: Settings): void => {
  if (syntax && !SYNTAXES.includes(syntax))
    throw new TypeError(`Unknown syntax "${syntax}". It is one of ${SYNTAXES.join(", ")}.`);
};

/** What a lone file's path says. Of its folders, only the one with the locale and those below it count. */
const readingOfLoneFile = (filename: string, settings: Settings): PathReading => {
  const segments = filename.split(/[/\\]/);
  const readingOfLast = (count: number): PathReading =>
    readingsOf(segments.slice(-count).join("/"), localeReader(settings), settings)[0]!;
  return [1, 2, 3].map(readingOfLast).find(({ locale, isSource }) => locale || isSource) ?? readingOfLast(1);
};

/** Assembles one file as a project of its own. */
export const assembleOne = (
  content: FileContent,
  container: Container | undefined,
  options: ReadOptions,
): Assembly => {
  checkSettings(options);
  const { filename = "" } = options;
  const reading = readingOfLoneFile(filename, options);
  const locale = reading.locale ?? (options.locale && canonical(options.locale));
  const parsed = parseFile(
    filename,
    toBytes(content),
    withLocaleNames(container, options),
    locale,
    reading.spelling,
  );
  return assemble([{ ...parsed, reading: { ...reading, locale } }], options, { isAlone: true });
};

/** Reads one file with this container, into one catalog for each of its sheets. */
export const readWith = (
  container: Container | undefined,
  content: FileContent,
  options: ReadOptions = {},
): ReadResult => {
  const assembly = assembleOne(content, container, options);
  const problems = [...assembly.files[0]!.problems, ...assembly.problems];
  const catalogs = assembly.sheets.map((sheet) => catalogOfSheet(assembly, sheet, problems));
  // A file in the source locale may quote its own ids. Its texts win.
  for (const implied of catalogs.filter(({ isImplied }) => isImplied)) {
    const first = catalogs.find(
      ({ locale, channel }) => locale === implied.locale && channel === implied.channel,
    );
    if (!first || first === implied) continue;
    for (const key of Object.keys(first.messages)) delete implied.messages[key];
  }
  addForms(assembly, catalogs);
  return { catalogs, problems: sortProblems(problems) };
};
