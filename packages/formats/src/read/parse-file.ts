import type { PathReading } from "../locate/paths.ts";
import type { Container, ContainerInput, FileDocument } from "../model/container.ts";
import { createBudget, MAX_BYTES, tooDeep } from "../model/limits.ts";
import { createProblem } from "../model/problems.ts";
import type { Problem, Settings } from "../model/types.ts";
import { toBytes } from "../text/bytes.ts";
import type { TextEncoding } from "../text/encoding.ts";
import { FileError } from "../text/file-error.ts";
import { createSource } from "../text/source.ts";
import { noBreakSpaceHint, reportSpacedKeys } from "./no-break-spaces.ts";

/** A file whose texts have been found, but not yet turned into ICU. */
export interface ParsedFile {
  path: string;
  bytes: Uint8Array;
  container: Container | undefined;
  /** Absent if it cannot be read. */
  document: FileDocument | undefined;
  problems: Problem[];
  /** Absent if the file is no text, as a workbook is not. */
  encoding?: TextEncoding | undefined;
  /** The file on disk is broken, and this is the last text that it had. */
  isStale?: boolean;
}

/** The problem for a file that is over the size limit. */
export const tooLarge = (path: string): Problem =>
  createProblem("invalid-file", { file: path }, "it is larger than 64 MB");

const BYTE_ORDER_MARK_BYTES = [0xef, 0xbb, 0xbf, 0xff, 0xfe];

/** Whether a file has nothing but a byte-order mark and white space, in any encoding. */
const isBlank = (bytes: Uint8Array): boolean =>
  bytes.every((byte, index) => byte <= 32 || (index < 3 && BYTE_ORDER_MARK_BYTES.includes(byte)));

/** The offset in the text of the first byte that is not UTF-8, or -1. */
const firstStrayByte = (bytes: Uint8Array): number =>
  new TextDecoder().decode(bytes).replace(/\r\n?/g, "\n").indexOf("\ufffd");

const describeGuess = ({ name }: TextEncoding, hasStrayBytes: boolean, charset?: string): string => {
  if (name !== "utf-8")
    return "it is not UTF-8, and is read as Windows-1252; if letters look wrong, save it as UTF-8";
  if (hasStrayBytes) return "it has bytes that are not UTF-8, which are read as Windows-1252";
  return `it declares ${charset} but is UTF-8, and is read as that`;
};

/** A file as a reader gets it. */
export const inputOf = (
  path: string,
  bytes: Uint8Array,
  locale: string | undefined,
  report: ContainerInput["report"],
): ContainerInput => {
  const decode: ContainerInput["decode"] = (charset) => {
    const source = createSource(bytes, charset);
    const { text, encoding } = source;
    if (text.includes("\0"))
      throw source.fault(text.indexOf("\0"), "it is not text, or is damaged: it has a zero byte");
    if (encoding.isGuess) {
      const stray = firstStrayByte(bytes);
      report(
        "guessed-encoding",
        source.lineAt(Math.max(stray, 0)),
        describeGuess(encoding, stray >= 0, charset),
      );
    }
    return source;
  };

  return { path, bytes, locale, decode, report, spend: createBudget(bytes.length) };
};

/** Each hint decodes the file again, so only the first problems get one. */
const MAX_HINTS = 10;

/** A likely cause of a syntax error that the parser cannot see. */
const hintFor = ({ bytes, problems }: ParsedFile, line: number | undefined): string => {
  if (problems.some(({ code, message }) => code === "guessed-encoding" && message.includes("not UTF-8")))
    return "; the cause may be that it is not UTF-8";
  try {
    return noBreakSpaceHint(bytes, line);
  } catch {
    // The bytes are not text, which is what the error says already.
    return "";
  }
};

/** A container that knows the names in the setting `locales`, also when its file is read again after an edit. */
export const withLocaleNames = (
  container: Container | undefined,
  { locales }: Settings,
): Container | undefined => {
  if (!container || !locales) return container;
  return { ...container, read: (input) => container.read({ ...input, localeNames: locales }) };
};

/** Reads a file with its container. `locale` is what its path says, and `localeSpelling` is how. It never throws. */
export const parseFile = (
  path: string,
  bytes: Uint8Array,
  container: Container | undefined,
  locale: string | undefined,
  localeSpelling?: string,
): ParsedFile => {
  const file: ParsedFile = { path, bytes, container, document: undefined, problems: [] };
  const report: ContainerInput["report"] = (code, line, message, key) => {
    const place = key === undefined ? { file: path, line } : { file: path, line, key };
    const hint = code.startsWith("invalid-") && file.problems.length < MAX_HINTS ? hintFor(file, line) : "";
    file.problems.push(createProblem(code, place, message + hint));
  };

  if (bytes.length > MAX_BYTES) return { ...file, problems: [tooLarge(path)] };
  try {
    if (!container) throw new FileError("no reader knows its extension");
    // An empty file is read as its format's blank, so that it can be added to.
    let content = bytes;
    if (isBlank(bytes)) {
      report("empty-file", 1, "it is empty");
      if (!container.blank) return { ...file, document: { tables: [{ units: [] }] } };
      content = toBytes(container.blank({ path, locale: locale ?? "en", sourceLocale: "en" }));
    }
    const input = inputOf(path, content, locale, report);
    const decode: ContainerInput["decode"] = (charset) => {
      const source = input.decode(charset);
      file.encoding = source.encoding;
      return source;
    };
    file.document = container.read({ ...input, decode, localeSpelling });
    const { tables } = file.document;
    reportSpacedKeys(file.document, report);
    const hasNoText = tables.length > 0 && tables.every(({ units }) => !units.length);
    if (hasNoText && !file.problems.length) report("empty-file", 1, "it has no text");
  } catch (caught) {
    // A parser that recurses meets a very deep file before the limit is checked.
    const error = /call stack|recursion/.test(`${caught}`) ? tooDeep() : (caught as FileError);
    report("invalid-file", error.line, error.message ?? `${error}`);
  }
  return file;
};

/** A file, with what its path says. */
export interface LocatedFile extends ParsedFile {
  reading: PathReading;
  /** The channel of the folder that it is in, where a project has several. */
  rootChannel?: string | undefined;
  /** Its folder overrides the texts of the others. */
  isOverlay?: boolean | undefined;
  /** The contents of the files that its texts name, by text, as in `@terms.txt`. */
  included?: Map<string, string> | undefined;
  referenceProblems?: Problem[] | undefined;
}

/** The file as it would be with other bytes. Without any, or with its own, it is not read again. */
export const withBytes = (file: LocatedFile, bytes = file.bytes): LocatedFile =>
  bytes === file.bytes
    ? file
    : { ...file, ...parseFile(file.path, bytes, file.container, file.reading.locale, file.reading.spelling) };
