import type { Container, ContainerInput, FileDocument } from "../model/container.ts";
import { createBudget, MAX_BYTES, tooDeep } from "../model/limits.ts";
import { severityOf } from "../model/problems.ts";
import type { Problem } from "../model/types.ts";
import { toBytes } from "../text/bytes.ts";
import { FileError } from "../text/file-error.ts";
import { createSource } from "../text/source.ts";

/** A file whose texts have been found, but not yet turned into ICU. */
export interface ParsedFile {
  path: string;
  bytes: Uint8Array;
  container: Container | undefined;
  /** Absent if it cannot be read. */
  document: FileDocument | undefined;
  problems: Problem[];
  /** The file on disk is broken, and this is the last text that it had. */
  isStale?: boolean;
}

export const tooLarge = (path: string): Problem => ({
  code: "invalid-file",
  severity: "error",
  file: path,
  message: "it is larger than 64 MB",
});

/** Nothing but a byte-order mark and white space, in any encoding. */
const isBlank = (bytes: Uint8Array): boolean =>
  bytes.every(
    (byte, index) =>
      byte <= 32 || (index < 3 && byte >= 0xbb && [0xef, 0xbb, 0xbf, 0xff, 0xfe].includes(byte)),
  );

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
      const stray = new TextDecoder().decode(bytes).replace(/\r\n?/g, "\n").indexOf("\ufffd");
      const mixed =
        stray < 0
          ? `it declares ${charset} but is UTF-8, and is read as that`
          : "it has bytes that are not UTF-8, which are read as Windows-1252";
      const message =
        encoding.name === "utf-8"
          ? mixed
          : "it is not UTF-8, and is read as Windows-1252; if letters look wrong, save it as UTF-8";
      report("guessed-encoding", source.lineAt(stray < 0 ? 0 : stray), message);
    }
    return source;
  };

  return { path, bytes, locale, decode, report, spend: createBudget(bytes.length) };
};

/** Reads a file with its container. `locale` is what its path says. It never throws. */
export const parseFile = (
  path: string,
  bytes: Uint8Array,
  container: Container | undefined,
  locale: string | undefined,
): ParsedFile => {
  const file: ParsedFile = { path, bytes, container, document: undefined, problems: [] };
  const report: ContainerInput["report"] = (code, line, message, key) =>
    void file.problems.push({
      code,
      severity: severityOf(code),
      file: path,
      line,
      ...(key !== undefined && { key }),
      message,
    });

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
    file.document = container.read(inputOf(path, content, locale, report));
    if (
      file.document.tables[0] &&
      file.document.tables.every(({ units }) => !units.length) &&
      !file.problems.length
    )
      report("empty-file", 1, "it has no text");
  } catch (caught) {
    // A parser that recurses meets a very deep file before the limit is checked.
    const error = /call stack|recursion/.test(`${caught}`) ? tooDeep() : (caught as FileError);
    report("invalid-file", error.line, error.message ?? `${error}`);
  }
  return file;
};
