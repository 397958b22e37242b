// What the text of one file tells about the keys that it may use. It needs no parser, and errs towards more keys.
import { isRunTimeKey, type KeyPattern, type Usage } from "../usage.ts";
import { spellingsOf } from "./names.ts";
import { isTelling } from "./patterns.ts";
import { type StringExpression, stringsIn } from "./strings.ts";

/** A key that a call builds for one channel. */
export interface BoundPattern {
  channel: string;
  pattern: KeyPattern;
}

/** What a file has that may lead to a key. */
export interface KeyClues {
  /** The content of each string. */
  strings: string[];
  /** The text, in each spelling, without the strings that are whole keys: `"menu.open"` does not name `open`. */
  texts: string[];
  /** Any key that matches one of these may be used. */
  patterns: KeyPattern[];
  /** The patterns that the parser has worked out, for calls whose channel it knows. */
  boundPatterns: BoundPattern[];
  /** The groups that calls may name, as patterns. One that is only a channel's name is not that whole channel. */
  groups: KeyPattern[];
  /** These build one word, as `"task" + n` does. They give any key without a dot. */
  wordPatterns: KeyPattern[];
  /** These may build anything, such as a version number. They give a key only if the rest of it is named too. */
  loosePatterns: KeyPattern[];
}

/** The names of functions that take a key or a group of keys, in most libraries. */
const TRANSLATOR = String.raw`\$?t[cemr]?|T|\$?_{1,2}|msg|parts|instant|\w*(?:[tT]rans(?:lat\w+)?|[gG]ettext|[lL]ocali[sz]e\w*|I18n)|get(?:Message|String|FixedT)`;

/** The attributes and options that take a key or a group of keys. */
const KEY_OPTION = String.raw`k|i18nKey|keypath|keyPrefix|namespace|scope|data-t(?:-[\w-]+)?|data-l10n-id|v-t`;

/** What stands right before a key: `t(`, `t(f`, Ruby's `t `, `i18nKey={` or `keyPrefix: `. */
const BEFORE_KEY = RegExp(
  String.raw`(?<![\w$]|\w')(?:(?:${TRANSLATOR})(?:\.(?:rich|raw|markup))?[( ]|(?:${KEY_OPTION})\s*[:=])[\s{"']*[f$]?$`,
);

/** A call whose key comes from a variable or a function, with the name of that. */
const DYNAMIC_CALL = RegExp(
  String.raw`(?<![\w$])(?:(?:${TRANSLATOR})\(|(?:k|i18nKey|keypath)=["{])\s*(?:this\.)?([a-zA-Z_$][\w$]*)(?!["'\w])`,
  "g",
);

/** The start of `t(group + name)`, which may be any key. */
const CALL_OF_SUM = /(?<![\w$])(?:\$?t|\$_)\(\s*(?=[\w$.]+\s*\+\s*[\w$.]+\s*[,)])/g;

/** The values that are concatenated before a string, as `page +` is in `page + "." + name`. */
const LEADING_VALUES =
  /(?<![\w$.])(?:[\w$]+(?:\.\w+|\([^()]*\)|\[[^[\]]*\])*(?:\s*[+~]\s*|\s+\.\.?\s+|\.(?!\w))){1,4}$/;

/** How far before a string its call is looked for, and the name that it is assigned to. */
const CALL_DISTANCE = 60;
const NAME_DISTANCE = 160;

/** i18next's `t("friend", { context })` shows `friend_male`. */
const CONTEXT_OPTION = /^[^)>]*\bcontext\s*[:=,}]/;

/** `messages.errors[code]`, where the name before the bracket may be a group of keys. */
const INDEXED_GROUP = /(?<![\w$.])[\w$]+\??\.([\w$.?]+?)(?:\?\.)?\[(?!["'\d\]])/g;

const ANY_KEY: KeyPattern = ["", ""];

/** What is known around the strings of one text. */
interface Surroundings {
  text: string;
  /** The variables and functions whose value is used as a key. */
  keyNames: Set<string>;
}

const textBefore = (text: string, offset: number, length: number): string =>
  text.slice(Math.max(offset - length, 0), offset);

const isInKeyPosition = (text: string, start: number): boolean =>
  BEFORE_KEY.test(textBefore(text, start, CALL_DISTANCE));

/** Where the expression begins that a string is part of. */
const expressionStart = (text: string, { start }: StringExpression): number => {
  const [leading = ""] = LEADING_VALUES.exec(textBefore(text, start, NAME_DISTANCE)) ?? [];
  return start - leading.length;
};

/** Whether a string is given to a call as its key, directly or through a name. */
const isUsedAsKey = (string: StringExpression, { text, keyNames }: Surroundings): boolean => {
  const { start, pieces } = string;
  if (isInKeyPosition(text, expressionStart(text, string))) return true;
  if (!keyNames.size || pieces.some((piece) => /\s/.test(piece))) return false;
  const names = textBefore(text, start, NAME_DISTANCE).match(/[\w$]+(?=\s*(?:[+.]?=(?!\{)|[(:]))/g) ?? [];
  return names.some((name) => keyNames.has(name));
};

/** `route.startsWith("project.")` builds no key. It may pick keys out only in a file that has a call such as `t(key)`. */
const isOnlyCompared = ({ start }: StringExpression, { text, keyNames }: Surroundings): boolean =>
  !keyNames.size && /\.(?:starts|ends)With\(\s*$/.test(textBefore(text, start, CALL_DISTANCE));

/** A string such as `"errors."` or `".title"` is a piece of a key, wherever it is joined with the rest. */
const withOpenEnds = (pieces: KeyPattern): KeyPattern => [
  ...(/^[._:/-][\p{L}\p{N}]/u.test(pieces[0] ?? "") ? [""] : []),
  ...pieces,
  ...(/[\p{L}\p{N}][._:/-]$/u.test(pieces.at(-1) ?? "") ? [""] : []),
];

/** Each of the spellings of a pattern: its pieces may have escapes. */
const spellingsOfPattern = (pattern: KeyPattern): KeyPattern[] =>
  spellingsOf(pattern.join("\0")).map((spelling) => spelling.split("\0"));

/** `messages.shop.errors[code]` may be any key in `shop.errors` or in `errors`. */
const indexedGroupsIn = (text: string): KeyPattern[] =>
  [...text.matchAll(INDEXED_GROUP)].flatMap(([, path = ""]) => {
    const names = path.replaceAll("?", "").split(".");
    return names.map((_, index) => [`${names.slice(index).join(".")}.`, ""]);
  });

/** The keys that a call reaches besides its own: those of the group of that name, and those with a context. */
const relativesOf = ({ start, content, pieces }: StringExpression, text: string): KeyPattern[] => {
  if (!/^[^\s(),;]+$/.test(content) || !isInKeyPosition(text, start)) return [];
  if (pieces.length > 1 && !isTelling(pieces)) return [];
  const end = start + content.length;
  const separators = CONTEXT_OPTION.test(text.slice(end, end + NAME_DISTANCE)) ? [".", "_"] : ["."];
  return separators.map((separator) => [...pieces.slice(0, -1), `${pieces.at(-1)}${separator}`, ""]);
};

/** The text without the content of these strings. */
const without = (text: string, strings: StringExpression[]): string => {
  let rest = "";
  let offset = 0;
  for (const { start, content } of strings) {
    if (start < offset) continue;
    rest += text.slice(offset, start + 1);
    offset = start + 1 + content.length;
  }
  return rest + text.slice(offset);
};

/** The offsets of the keys that the parser has worked out, which it does more exactly than a search of the text. */
const workedOutOffsets = (usages: Usage[]): Set<number> => {
  const offsets = new Set(usages.map(({ offset }) => offset));
  for (const { offset } of usages.filter(isRunTimeKey)) offsets.delete(offset);
  return offsets;
};

/** The names that calls take their keys from, where the parser has not followed them. */
const keyNamesIn = (text: string, parsed: Set<number>): Set<string> =>
  new Set(
    [...text.matchAll(DYNAMIC_CALL)].flatMap(({ index, 0: call, 1: name = "" }) =>
      parsed.has(index + call.length - name.length) ? [] : name,
    ),
  );

/** Gathers the clues of a file. `usages` are those that the parser has found in it, if it could be parsed. */
export const cluesIn = (text: string, usages: Usage[], isKey: (name: string) => boolean): KeyClues => {
  const parsed = workedOutOffsets(usages);
  const keyNames = keyNamesIn(text, parsed);
  const around = { text, keyNames };
  const strings = stringsIn(text);
  const wholeKeys = new Set(strings.filter(({ content, isJoined }) => !isJoined && isKey(content)));

  const patterns: KeyPattern[] = [];
  const boundPatterns: BoundPattern[] = [];
  for (const { pattern, channel, values, namesChannel } of usages) {
    if (!pattern) continue;
    // `i18n.t(key, { ns })` may be taken for Verbind's call, and be i18next's.
    if (channel === undefined || (values?.includes("ns") && !namesChannel)) patterns.push(pattern);
    else boundPatterns.push({ channel, pattern });
  }
  const sums = [...text.matchAll(CALL_OF_SUM)];
  if (sums.some(({ index, 0: call }) => !parsed.has(index + call.length))) patterns.push(ANY_KEY);

  const wordPatterns: KeyPattern[] = [];
  const loosePatterns: KeyPattern[] = [];
  for (const string of strings) {
    const pattern = withOpenEnds(string.pieces);
    // `${key}` alone builds nothing.
    const isBuilt = pattern.length > 2 || (pattern.length === 2 && pattern.some(Boolean));
    if (!isBuilt || wholeKeys.has(string) || parsed.has(expressionStart(text, string))) continue;
    if (isOnlyCompared(string, around)) continue;
    const isWord = pattern.every((piece) => /^[\p{L}\p{N}]*$/u.test(piece));
    const list = (isTelling(pattern) && !isWord) || isUsedAsKey(string, around) ? patterns : loosePatterns;
    list.push(...spellingsOfPattern(pattern));
    if (isWord && isTelling(pattern)) wordPatterns.push(pattern);
  }

  const called = usages.filter(({ kind }) => kind === "key" || kind === "guess").map(({ key }) => key);
  return {
    strings: [...called, ...strings.map(({ content }) => content)],
    texts: spellingsOf(without(text, [...wholeKeys])),
    patterns,
    boundPatterns,
    groups: [...indexedGroupsIn(text), ...strings.flatMap((string) => relativesOf(string, text))],
    wordPatterns,
    loosePatterns,
  };
};
