import { CONTROLS } from "../../text/escapes.ts";
import { FileError } from "../../text/file-error.ts";
import type { Span, TextSource } from "../../text/source.ts";
import { linesOf, type TextLine } from "../lines/lines.ts";

/** A keyword with its text, which may take several lines. */
export interface PoField extends Span {
  text: string;
  line: number;
}

/** One entry of a PO file: its comments, its ids and its translations. */
export interface PoEntry extends Span {
  comments: TextLine[];
  /** `msgctxt`, `msgid` and `msgid_plural`. */
  ids: Record<string, PoField>;
  /** `msgstr`, or each `msgstr[n]`. */
  texts: PoField[];
}

const unescape = (text: string): string =>
  text.replace(
    /((?:\\[0-7]{1,3}|\\x[\da-fA-F]{1,2})+)|\\([^])/g,
    (_, numbers: string | undefined, letter: string) => {
      // Numbers are bytes, and several may make one character.
      const bytes = numbers
        ?.split("\\")
        .slice(1)
        .map((number) =>
          number[0] === "x" ? Number.parseInt(number.slice(1), 16) : Number.parseInt(number, 8),
        );
      return bytes ? new TextDecoder().decode(Uint8Array.from(bytes)) : (CONTROLS[letter] ?? letter);
    },
  );

/** The entries of a PO file. Obsolete ones are comments. */
export const parseEntries = (source: TextSource): PoEntry[] => {
  const entries: PoEntry[] = [];
  let comments: TextLine[] = [];
  let entry: PoEntry | undefined;
  let field: PoField | undefined;

  for (const line of linesOf(source)) {
    const text = line.text.trim();
    if (!text) continue;
    if (text[0] === "#") {
      // The comments above an obsolete entry are its own.
      if (text[1] === "~") comments = [];
      else comments.push(line);
      continue;
    }
    const [, keyword, index, quoted] =
      /^(?:(msgctxt|msgid_plural|msgid|msgstr)(?:\[(\d{1,2})\])?\s*)?"([^"\\]*(?:\\[^][^"\\]*)*)"$/.exec(
        text,
      ) ?? [];
    if (quoted === undefined || (!keyword && !field))
      throw new FileError(
        'expected a keyword such as msgid, or a text in quotes; a quote within it is \\"',
        line.number,
      );
    if (keyword) {
      const isText = keyword === "msgstr";
      if (!entry || (entry.texts.length && !isText)) {
        entries.push(
          (entry = { start: comments[0]?.start ?? line.start, end: line.end, comments, ids: {}, texts: [] }),
        );
        comments = [];
      }
      const isInPlace = isText
        ? entry.ids["msgid"] && Number(index ?? 0) === entry.texts.length
        : !entry.ids[keyword];
      if (!isInPlace)
        throw new FileError(`${keyword}${index ? `[${index}]` : ""} is out of place`, line.number);
      field = { text: "", start: line.start, end: line.end, line: line.number };
      if (isText) entry.texts.push(field);
      else entry.ids[keyword] = field;
    }
    field!.text += quoted.includes("\\") ? unescape(quoted) : quoted;
    field!.end = entry!.end = line.end;
  }
  if (entry && !entry.texts.length) throw new FileError("the last entry has no msgstr", field!.line);
  return entries;
};

/** The key of an entry: its id, after its context if it has one. */
export const keyOf = ({ ids: { msgctxt: context, msgid: id } }: PoEntry): string =>
  context ? `${context.text}|${id!.text}` : id!.text;

/** The entry with an empty id and no context, which holds the file's settings. */
export const headerIn = (entries: PoEntry[]): PoEntry | undefined =>
  entries.find(({ ids }) => !ids["msgctxt"] && !ids["msgid"]!.text);

/** A line of the header, such as `Language`. */
export const settingIn = (header: PoEntry | undefined, name: string): string | undefined =>
  RegExp(`^${name}:(.*)`, "im")
    .exec(header?.texts[0]!.text ?? "")?.[1]!
    .trim() || undefined;

/** A keyword with its text. As in gettext, each line of the text gets a line of its own. */
export const printField = (keyword: string, text: string): string => {
  const escaped = text.replace(/["\\]/g, "\\$&").replace(/\p{Cc}/gu, (control) => {
    const letter = Object.keys(CONTROLS).find((name) => CONTROLS[name] === control);
    return letter ? `\\${letter}${letter === "n" ? "\n" : ""}` : control;
  });
  const lines = escaped.replace(/\n$/, "").split("\n");
  return `${keyword} ${(lines.length > 1 ? ["", ...lines] : lines).map((line) => `"${line}"`).join("\n")}`;
};
