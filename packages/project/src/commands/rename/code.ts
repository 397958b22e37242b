import { own } from "@verbind/core/internal";
import type { TextSource, Span } from "@verbind/formats/internal";
import type { Project } from "../../model/project.ts";
import type { Scan } from "../../scan/scan.ts";
import type { KeyToken, Usage } from "../../scan/usage.ts";
import type { KeyMove } from "./move.ts";

/** A place that may use the key, and is not changed. */
export interface Leftover {
  file: string;
  line: number;
  message: string;
}

/** What renaming a key changes in the code, and what is left to change by hand. */
export interface CodeChanges {
  /** By file: its new content, and how many uses have changed. */
  files: Map<string, { bytes: Uint8Array; count: number }>;
  leftovers: Leftover[];
}

const IDENTIFIER = /^[\p{ID_Start}$_][\p{ID_Continue}$]*$/u;

const hex = (character: string): string => character.codePointAt(0)!.toString(16);

/** What a token must hold for a key, if it can name that key at all. */
const spellingOf = ({ qualifier = "", omitted = "" }: KeyToken, key: string): string | undefined =>
  key.startsWith(omitted) && key !== omitted ? qualifier + key.slice(omitted.length) : undefined;

/** JSX keeps such a text as it is. */
const PLAIN_JSX = /^[^\s{}<>&]+( [^\s{}<>&]+)*$/;

/** The edit that puts a key in the place of a token. In markup, a script may stand within an attribute's quotes. */
const editOf = (
  source: TextSource,
  token: KeyToken,
  key: string,
  isMarkup: boolean,
): Span & { text: string } => {
  const { start, end, form } = token;
  const old = source.text.slice(start, end);
  const oldQuote = form === "text" ? undefined : /^["'`]/.exec(old)?.[0];
  const quote = oldQuote ?? (isMarkup && form !== "attribute" ? "'" : '"');
  const byCode = (character: string): string =>
    form === "attribute" ? `&#x${hex(character)};` : `\\u{${hex(character)}}`;
  const inScript = (sign: string): string => (isMarkup || /\p{Cc}/u.test(sign) ? byCode(sign) : `\\${sign}`);
  const escaped =
    form === "attribute"
      ? key.replace(RegExp(`[&${quote}]`, "g"), byCode)
      : key.replace(RegExp(`[\\\\\\p{Cc}${isMarkup ? "\"'`&<}" : quote}]|\\$(?=\\{)`, "gu"), inScript);
  const literal = quote + source.fit(escaped, byCode) + quote;
  const name = IDENTIFIER.test(key) ? key : literal;
  if (form === "literal" || form === "attribute") return { start, end, text: literal };
  if (form === "text")
    return { start, end, text: PLAIN_JSX.test(key) && literal === `"${key}"` ? key : `{${literal}}` };
  if (form !== "member") return { start, end, text: form === "shorthand" ? `${name}: ${old}` : name };
  if (name === key) return { start, end, text: key };
  // `strings.a` becomes `strings["a.b"]`, and `strings?.a` becomes `strings?.["a.b"]`.
  const dot = source.text.lastIndexOf(".", start - 1);
  return { start: source.text[dot - 1] === "?" ? start : dot, end, text: `[${literal}]` };
};

/** Changes the plain uses of a key, and lists the others. */
export const moveInCode = (project: Project, scan: Scan, { from, to, channels }: KeyMove): CodeChanges => {
  const staying = project.catalogs.find(
    ({ channel, entries }) => !channels.includes(channel) && own(entries, from),
  );
  const mayBeOurs = ({ channel }: Usage): boolean =>
    channel === undefined || channels.includes(project.aliases.get(channel) ?? channel);
  const tokens = new Map<string, Map<number, KeyToken>>();
  const leftovers: Leftover[] = [];
  const leave = ({ file, line }: Omit<Leftover, "message">, message: string): void => {
    if (!leftovers.some((other) => other.file === file && other.line === line))
      leftovers.push({ file, line, message });
  };

  const usages = scan.usages.filter(mayBeOurs);
  const ofKey = scan.usages.filter(({ key }) => key === from);
  /** Another channel in which a call looks for the key, which keeps its name there. */
  const stayingChannel = ({ file, offset, channel }: Usage): string | undefined => {
    if (channel === undefined) return staying?.channel;
    return ofKey.find((other) => other.file === file && other.offset === offset && !mayBeOurs(other))
      ?.channel;
  };
  for (const usage of usages) {
    const { file, kind, key, token } = usage;
    if (kind === "prefix" && from.startsWith(key))
      leave(usage, `it builds keys that begin with ${JSON.stringify(key)}`);
    if ((kind !== "key" && kind !== "guess") || key !== from) continue;
    const other = stayingChannel(usage);
    if (!token) leave(usage, "the key is put together here, or comes from a constant");
    else if (other) leave(usage, `it may mean the key that stays in "${other}"`);
    else if (spellingOf(token, to) === undefined)
      leave(usage, `its keyPrefix allows only keys that begin with ${JSON.stringify(token.omitted)}`);
    else tokens.set(file, (tokens.get(file) ?? new Map()).set(token.start, token));
  }

  // A plain word in quotes is a likely key only where keys are passed around.
  const isLikely = /[._]/.test(from) || usages.some(({ kind }) => kind === "unresolved");
  const mentions = [
    ...(isLikely ? [from] : []),
    ...[...channels, ...project.aliases.keys()].map((channel) => `${channel}:${from}`),
  ].flatMap((name) => [`"${name}"`, `'${name}'`, `\`${name}\``]);
  for (const [file, { text, lineAt }] of scan.sources) {
    const failure = scan.failures.find((other) => other.file === file);
    if (failure && text.includes(from)) leave(failure, `it does not parse: ${failure.message}`);
    const seen = new Set(ofKey.flatMap((usage) => (usage.file === file ? (usage.token?.start ?? []) : [])));
    for (const quoted of mentions) {
      for (let at = text.indexOf(quoted); at >= 0; at = text.indexOf(quoted, at + 1))
        if (!seen.has(at))
          leave({ file, line: lineAt(at) }, `${quoted} may be the key, but is in no call that Verbind knows`);
    }
  }

  const files = [...tokens].map(([file, found]) => {
    const source = scan.sources.get(file)!;
    const isMarkup = /\.(vue|html?)$/.test(file);
    const edits = [...found.values()].map((token) => editOf(source, token, spellingOf(token, to)!, isMarkup));
    return [file, { bytes: source.edit(edits), count: edits.length }] as const;
  });
  return { files: new Map(files), leftovers };
};
