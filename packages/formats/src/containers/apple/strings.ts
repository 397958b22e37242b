import type { Container, FileDocument } from "../../model/container.ts";
import type { TextUnit } from "../../model/units.ts";
import { CONTROLS, fromHex } from "../../text/escapes.ts";
import type { TextSource } from "../../text/source.ts";
import { readGeneratorStrings } from "../lines/generator.ts";
import { editableEntries, type EntrySpan } from "../lines/lines.ts";

const ESCAPE = /\\(?:[Uu]([\da-fA-F]{4})|([0-7]{3})|([^]))/g;

const unquote = (token: string): string => {
  if (token[0] !== '"') return token;
  const content = token.slice(1, -1);
  if (!content.includes("\\")) return content;
  return content.replace(ESCAPE, (_, hex?: string, octal?: string, other = "") => {
    if (hex) return fromHex(hex);
    return octal ? String.fromCharCode(Number.parseInt(octal, 8)) : (CONTROLS[other] ?? other);
  });
};

const readAppleStrings = (source: TextSource): FileDocument<EntrySpan> => {
  const { text } = source;
  const units: TextUnit<EntrySpan>[] = [];
  let at = 0;
  const notes: string[] = [];

  const take = (pattern: RegExp): string | undefined => {
    pattern.lastIndex = at;
    if (!pattern.test(text)) return undefined;
    const start = at;
    at = pattern.lastIndex;
    return text.slice(start, at);
  };
  const takeComment = (): string | undefined => {
    take(/\s*/y);
    return text[at] === "/" ? take(/\/\*[^]*?\*\/|\/\/.*/y) : undefined;
  };
  /** Skips white space and comments, and keeps the comments as notes. */
  const skip = (): void => {
    for (let comment = takeComment(); comment; comment = takeComment())
      notes.push(comment.replace(/^\/[/*]|\*\/$/g, "").trim());
  };
  const expect = (pattern: RegExp, what: string): string => {
    const from = at;
    skip();
    const token = take(pattern);
    if (!token) throw source.fault(what === ";" ? from : at, `expected ${what}`);
    return token;
  };
  const add = (key: string, value: string, start: number, span: EntrySpan["value"]): void => {
    const own = notes.length
      ? notes.splice(0).filter((note) => note && !note.startsWith("No comment provided"))
      : undefined;
    units.push({
      key,
      text: value,
      line: source.lineAt(start),
      notes: own,
      node: { start, end: at, value: span },
    });
  };
  const STRING = /"[^"\\]*(?:\\[^][^"\\]*)*"|[\w$:./-]+/y;

  /** Most entries are on one line, and have no escape or comment within. */
  const SIMPLE = /"([^"\\]*)" = "([^"\\]*)";(?=\n)/y;

  for (skip(); at < text.length; skip()) {
    const start = at;
    SIMPLE.lastIndex = at;
    const simple = SIMPLE.exec(text);
    if (simple) {
      at = SIMPLE.lastIndex;
      add(simple[1]!, simple[2]!, start, { start: at - simple[2]!.length - 3, end: at - 1 });
      continue;
    }
    const name = expect(STRING, "a key in quotes");
    // `"key";` is its own text.
    const hasValue = take(/\s*(?=;)/y) === undefined && text[at] !== ";";
    if (hasValue) expect(/=/y, "=");
    const value = hasValue ? expect(STRING, "a text in quotes") : undefined;
    const span = { start: at - (value?.length ?? 0), end: at };
    expect(/;/y, ";");
    add(unquote(name), unquote(value ?? name), start, span);
    take(/[ \t]*\/\/.*/y);
  }

  const quote = (value: string): string =>
    source.fit(
      `"${value.replace(/["\\]/g, "\\$&").replace(/\n/g, "\\n").replace(/\r/g, "\\r").replace(/\t/g, "\\t")}"`,
      (character) =>
        character.replace(/[^]/g, (unit) => `\\U${unit.charCodeAt(0).toString(16).padStart(4, "0")}`),
    );
  const edit = editableEntries(
    source,
    (value, old) => (old && old.value.start === old.value.end ? " = " : "") + quote(value),
    ({ key, entry }, value) => [
      ...(entry.notes?.length ? [`/* ${entry.notes.join("\n").replaceAll("*/", "* /")} */`] : []),
      `${quote(key)} = ${value};`,
    ],
  );
  return { tables: [{ units }], syntax: "printf", isPositional: true, edit };
};

/** Apple's first entry has quotes or ends in a semicolon. A file without entries is taken for Apple's. */
const isApples = ({ text }: TextSource): boolean => {
  const comments = /\s*(?:\/\*[^]*?\*\/|\/\/.*)/y;
  let at = 0;
  while (comments.test(text)) at = comments.lastIndex;
  const first = text
    .slice(at, at + 1000)
    .trimStart()
    .split("\n")[0]!;
  return (
    !first ||
    first[0] === '"' ||
    first.startsWith("/*") ||
    /^[\w$:./-]+\s*=\s*(".*"|[\w$:./-]+)\s*;/.test(first)
  );
};

/** Apple's `.strings`, and the resource generator's files that have the same extension. */
export const appleStrings: Container = {
  extensions: [".strings"],
  blank: () => "",
  read(input) {
    const source = input.decode();
    return isApples(source) ? readAppleStrings(source) : readGeneratorStrings(source);
  },
};
