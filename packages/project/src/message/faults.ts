import {
  builtInElement,
  type Choice,
  faultOf,
  isHtmlOnly,
  memoize,
  parseMessage,
  type Piece,
} from "@verbind/core/internal";
import type { Syntax } from "@verbind/formats";
import { descendants, numbersOf } from "@verbind/formats/internal";
import { type CheckCode, CODES } from "../problems/codes.ts";

/** All pieces of a message, as the store's parser reads it, or `undefined` if it is invalid. */
export const piecesIn = (message: string): Exclude<Piece, string>[] | undefined => {
  if (!/[{<]/.test(message)) return [];
  try {
    return message.includes("::") && faultOf(message)
      ? undefined
      : descendants(parseMessage(message)).filter((piece) => typeof piece !== "string");
  } catch {
    return undefined;
  }
};

/** What a message asks of its caller. */
export interface MessageSignature {
  /** Its values: those that it shows, and those by which it only chooses. */
  names: Set<string>;
  shown: Set<string>;
  tags: Set<string>;
  /** The tags that only HTML has: those with attributes, and `<br>`. They are not among `tags`. */
  htmlTags: Set<string>;
  plurals: Choice[];
}

const emptySignature = (): MessageSignature => ({
  names: new Set(),
  shown: new Set(),
  tags: new Set(),
  htmlTags: new Set(),
  plurals: [],
});

const PLAIN = emptySignature();

/** The arguments and tags of a message, or nothing if it does not parse. */
export const signatureOf = (message: string): MessageSignature | undefined => {
  if (!/{(?!\w+})|['<]/.test(message)) {
    // It has only simple arguments, as most have.
    const names = message.includes("{") && new Set(message.match(/(?<={)\w+/g));
    return names ? { ...PLAIN, names, shown: names } : PLAIN;
  }
  const pieces = piecesIn(message);
  if (!pieces?.length) return pieces && PLAIN;
  const signature = emptySignature();
  for (const piece of pieces) {
    if (piece.kind === "tag") signature[isHtmlOnly(piece) ? "htmlTags" : "tags"].add(piece.name);
    else if (piece.kind === "count") signature.shown.add(signature.plurals.at(-1)!.name);
    else {
      signature.names.add(piece.name);
      if (piece.kind === "argument") signature.shown.add(piece.name);
      else if (piece.type !== "select") signature.plurals.push(piece);
    }
  }
  return signature;
};

/** The signature of a message as plain ICU reads it, where HTML is text and an attribute's apostrophes may quote. */
export const icuSignatureOf = (message: string): MessageSignature | undefined => {
  // No attribute can begin with `!`, so the tag is not well-formed.
  const signature = signatureOf(message.replace(/(<\w[\w.-]*)(?=\s+[\w:@.-])/g, "$1!"));
  return signature?.htmlTags.size ? { ...signature, htmlTags: PLAIN.htmlTags } : signature;
};

/** The name under which the value of a path can also be given: `user_name` for `user.name`. */
export const flatName = (name: string): string => name.replaceAll(".", "_");

const listed = (names: Iterable<string>, open = "{", close = "}"): string =>
  [...names].map((name) => open + name + close).join(", ");

/** `=0` and `other` alone tell no singular from a plural. */
const isInflected = ({ branches }: Choice): boolean =>
  [...branches.keys()].some((label) => label !== "other" && label !== "=0");

/** The categories that a plural lacks. Millions, fractions and a singular zero are left to `other`, as everybody does. */
const missingForms = ({ branches, type, offset = 0 }: Choice, locale: string): string[] =>
  missingAmong([...branches.keys()].join(" "), type as "plural", offset, locale);

const missingAmong = memoize((list: string, type: "plural", offset: number, locale: string): string[] => {
  const [labels, categories] = [new Set(list.split(" ")), numbersOf(locale, type)];
  const isLeft = (category: string, count: number): boolean =>
    Number.isInteger(count) &&
    count < 1000 &&
    (count > 0 || category !== "one") &&
    !labels.has(`=${count + offset}`);
  const missing = [...categories].filter(
    ([category, numbers]) => !labels.has(category) && numbers.some((count) => isLeft(category, count)),
  );
  // Where `other` has no whole number of its own, as in Russian, it may stand for the last category.
  return missing.length === 1 && missing[0]![0] === "many" && !categories.get("other")!.some(Number.isInteger)
    ? []
    : missing.map(([category]) => category);
});

/** The arguments that an apostrophe turns into text. In an attribute, as in `href='{url}'`, it does not. */
const quotedArguments = (message: string, { names }: MessageSignature): string[] =>
  [
    ...message.matchAll(/(=\s*)?(?<![\p{L}'])'\{\s*([^\s\p{Pat_Syn}]+(?:\.[^\s\p{Pat_Syn}]+)*)\s*\}/gu),
  ].flatMap(([, equals, name = ""]) => (equals && names.has(name) ? [] : name));

/** The names that a signature has in neither spelling. */
const namesNotIn = ({ names }: MessageSignature, wanted: Set<string>): string[] =>
  [...wanted].filter(
    (name) => !names.has(name) && ![...names].some((other) => flatName(other) === flatName(name)),
  );

/** What is known of a message besides its text. */
export interface MessageSetting {
  locale: string;
  syntax?: Syntax | undefined;
  /** Whether every call passes a value of this name. It is absent if the code has not been scanned. */
  isPassed?: ((name: string) => boolean) | undefined;
}

/** What a comparison of a translation with its source needs besides their signatures. */
interface Comparison {
  source: string;
  syntax: Syntax | undefined;
  /** The arguments that are already reported as quoted. */
  quoted: string[];
  isPassed: MessageSetting["isPassed"];
}

/** Emphasis may go, but a tag that the app renders, such as a link, is needed. */
const DISPENSABLE_TAG = /^(b|strong|i|em|u|small|br|p|span)$/;

/** Where a translation's arguments and tags differ from those of its source. */
const differences = (
  ours: MessageSignature,
  theirs: MessageSignature,
  { source, syntax, quoted, isPassed }: Comparison,
): [CheckCode, string][] => {
  const faults: [CheckCode, string][] = [];
  // Rails gives the first three to every error message, and lets any translation be a plural on `count`.
  const unknown = namesNotIn(theirs, ours.names).filter(
    (name) => !(syntax === "rails" && /^(attribute|model|value|count)$/.test(name)) && !isPassed?.(name),
  );
  const dropped = namesNotIn(ours, theirs.shown).filter((name) => !quoted.includes(name));
  if (unknown.length)
    faults.push([
      "unknown-argument",
      `it has ${listed(unknown)}, and the source ${theirs.names.size ? `only ${listed(theirs.names)}` : "no argument"}`,
    ]);
  else if (dropped.length)
    faults.push(["dropped-argument", `it lacks ${listed(dropped)}, which the source shows`]);

  // The source may have the tag with attributes, or without closing it. A built-in tag needs nothing from the app.
  const tags = [...ours.tags].filter(
    (name) => !theirs.tags.has(name) && !source.includes(`<${name}`) && !builtInElement(name),
  );
  const sourceTags = new Set([...theirs.tags, ...theirs.htmlTags]);
  const lost = [...sourceTags].filter(
    (name) => !ours.tags.has(name) && !ours.htmlTags.has(name) && !DISPENSABLE_TAG.test(name.toLowerCase()),
  );
  if (lost.length && !tags.length)
    faults.push(["dropped-argument", `it lacks ${listed(lost, "<", ">")}, or does not close it`]);
  if (tags.length)
    faults.push([
      "unknown-tag",
      `it has ${listed(tags, "<", ">")}, and the source ${sourceTags.size ? `only ${listed(sourceTags, "<", ">")}` : "no tag"}`,
    ]);
  return faults;
};

/** The faults of one message. `source` is absent if it is the source locale's own, or the source's is invalid. */
export const messageFaults = (
  message: string,
  source: string | undefined,
  { locale, syntax, isPassed }: MessageSetting,
  theirs = source === undefined ? undefined : signatureOf(source),
): [CheckCode, string][] => {
  const ours = signatureOf(message);
  if (!ours || (ours === PLAIN && theirs === PLAIN && !message.includes("'"))) return [];
  const faults: [CheckCode, string][] = [];
  const quoted = syntax === "icu" && message.includes("'{") ? quotedArguments(message, ours) : [];
  for (const name of quoted)
    faults.push([
      "quoted-argument",
      `ICU takes '{${name}}' for quoted text, so the value is not shown; write ''{${name}}''`,
    ]);

  // A formula or pipes say for themselves which forms there are. So does a source that has only one.
  const isFixed = syntax === "vue-i18n" || syntax === "java";
  for (const plural of isFixed ? [] : ours.plurals) {
    const missing =
      isInflected(plural) || (theirs?.plurals[0] && theirs.plurals.every(isInflected))
        ? missingForms(plural, locale)
        : [];
    if (missing.length)
      faults.push([
        "missing-plural-form",
        `${locale} also needs the form${missing[1] ? "s" : ""} ${missing.join(", ")} for {${plural.name}}`,
      ]);
  }
  if (!theirs || source === undefined) return faults;

  const comparison = { source, syntax, quoted, isPassed };
  const found = differences(ours, theirs, comparison);
  if (!found.length || !(ours.htmlTags.size || theirs.htmlTags.size)) return [...faults, ...found];

  // HTML may be meant as text, so a difference that plain ICU would not see is never more than a warning.
  const inIcu = differences(icuSignatureOf(message) ?? ours, icuSignatureOf(source) ?? theirs, comparison);
  for (const [code, cause] of found)
    faults.push([inIcu.some(([other]) => other === code) ? code : "markup-mismatch", cause]);
  return faults;
};

/** Something that is wrong with a translation. With an error, it is not saved. */
export interface MessageFault {
  code: CheckCode;
  isError: boolean;
  message: string;
}

/** All that is wrong with a translation of `source`, or without that, with a source text. */
export const faultsOf = (
  message: string,
  source: string | undefined,
  catalog: MessageSetting,
): MessageFault[] => {
  const invalid = faultOf(message);
  const faults: [CheckCode, string][] = invalid
    ? [["invalid-message", invalid]]
    : messageFaults(message, source, catalog);
  return faults.map(([code, cause]) => ({ code, isError: CODES[code].severity === "error", message: cause }));
};
