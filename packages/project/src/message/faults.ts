import { builtInElement, type Choice, faultOf, memoize } from "@verbind/core/internal";
import type { Syntax } from "@verbind/formats";
import { flatName, numbersOf } from "@verbind/formats/internal";
import { type CheckCode, CODES } from "../problems/codes.ts";
import { icuSignatureOf, type MessageSignature, PLAIN, signatureOf } from "./signature.ts";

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
  /** The values that every call passes. It is only called for a translation with an argument that the source lacks. */
  passedValues?: (() => string[] | undefined) | undefined;
}

/** Whether one of these values fills an argument. The value of `{user.name}` may be given as `user` or as `user_name`. */
export const fillsArgument = (values: string[] | undefined, name: string): boolean =>
  !!values?.some((value) => flatName(value) === flatName(name) || name.startsWith(`${value}.`));

/** What a comparison of a translation with its source needs besides their signatures. */
interface Comparison {
  source: string;
  syntax: Syntax | undefined;
  /** The arguments that are already reported as quoted. */
  quoted: string[];
  passedValues: MessageSetting["passedValues"];
}

/** Emphasis may go, but a tag that the app renders, such as a link, is needed. */
const DISPENSABLE_TAG = /^(b|strong|i|em|u|small|br|p|span)$/;

/** A printf number is `count` in a plural, and has a position elsewhere. This is the source's name for it, if that differs. */
const renamedCount = (ours: MessageSignature, theirs: MessageSignature): string | undefined => {
  if (ours.names.has("count") === theirs.names.has("count")) return undefined;
  if (ours.names.has("count")) return namesNotIn(ours, theirs.names)[0];
  return namesNotIn(theirs, ours.names).length ? "count" : undefined;
};

/** Where a translation's arguments and tags differ from those of its source. */
const differences = (
  ours: MessageSignature,
  theirs: MessageSignature,
  { source, syntax, quoted, passedValues }: Comparison,
): [CheckCode, string][] => {
  const faults: [CheckCode, string][] = [];
  // Rails gives the first three to every error message, and lets any translation be a plural on `count`.
  const unknown = namesNotIn(theirs, ours.names).filter(
    (name) =>
      !(syntax === "rails" && /^(attribute|model|value|count)$/.test(name)) &&
      !fillsArgument(passedValues?.(), name),
  );
  const renamed = syntax === "printf" ? renamedCount(ours, theirs) : undefined;
  const dropped = namesNotIn(ours, theirs.shown).filter((name) => !quoted.includes(name) && name !== renamed);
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
  { locale, syntax, passedValues }: MessageSetting,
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

  // Java's ranges and vue-i18n's pipes define their own forms. A plural with one form needs no more if the source's has one too.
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

  const comparison = { source, syntax, quoted, passedValues };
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

/** The faults of a translation of `source`. Without `source`, the message is checked as a source text. */
export const faultsOf = (
  message: string,
  source: string | undefined,
  setting: MessageSetting,
): MessageFault[] => {
  const invalid = faultOf(message);
  const faults: [CheckCode, string][] = invalid
    ? [["invalid-message", invalid]]
    : messageFaults(message, source, setting);
  return faults.map(([code, cause]) => ({ code, isError: CODES[code].severity === "error", message: cause }));
};
