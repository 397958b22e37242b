import { canonical } from "@verbind/core/internal";
import { readingsOf } from "../locate/paths.ts";
import type { Container } from "../model/container.ts";
import { sortProblems } from "../model/problems.ts";
import type { ReadOptions, ReadResult, Settings } from "../model/types.ts";
import { SYNTAXES } from "../syntax/registry.ts";
import { type FileContent, toBytes } from "../text/bytes.ts";
import { assemble, type Assembly } from "./assembly.ts";
import { parseFile } from "./parse-file.ts";
import { catalogOfSheet } from "./sheet-catalog.ts";

export type FormatReader = (content: FileContent, options?: ReadOptions) => ReadResult;

export const checkSettings = ({ syntax }: Settings): void => {
  if (syntax && !SYNTAXES.includes(syntax))
    throw new TypeError(`Unknown syntax "${syntax}". It is one of ${SYNTAXES.join(", ")}.`);
};

/** One file as a project of its own. Of its folders, only the one with the locale and those below it count. */
export const assembleOne = (
  content: FileContent,
  container: Container | undefined,
  options: ReadOptions,
): Assembly => {
  checkSettings(options);
  const { filename = "" } = options;
  const segments = filename.split(/[/\\]/);
  const tails = segments.map((_, index) => readingsOf(segments.slice(-index - 1).join("/"))[0]!).slice(0, 3);
  const reading = tails.find(({ locale, isSource }) => locale || isSource) ?? tails[0]!;
  const locale = reading.locale ?? (options.locale && canonical(options.locale));
  return assemble(
    [{ ...parseFile(filename, toBytes(content), container, locale), reading: { ...reading, locale } }],
    options,
    true,
  );
};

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
    const own = catalogs.find(
      ({ locale, channel }) => locale === implied.locale && channel === implied.channel,
    )!;
    for (const key of own === implied ? [] : Object.keys(own.messages)) delete implied.messages[key];
  }
  return { catalogs, problems: sortProblems(problems) };
};
