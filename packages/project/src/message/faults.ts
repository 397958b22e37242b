import { type Choice, faultOf, memoize, parseMessage, type Piece } from "@verbind/core/internal";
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
  plurals: Choice[];
}

const PLAIN: MessageSignature = { names: new Set(), shown: new Set(), tags: new Set(), plurals: [] };

/** The arguments and tags of a message, or nothing if it does not parse. */
export const signatureOf = (message: string): MessageSignature | undefined => {
  if (!/{(?!\w+})|['<]/.test(message)) {
    // It has only simple arguments, as most have.
    const names = message.includes("{") && new Set(message.match(/(?<={)\w+/g));
    return names ? { ...PLAIN, names, shown: names } : PLAIN;
  }
  const pieces = piecesIn(message);
  if (!pieces?.length) return pieces && PLAIN;
  const signature: MessageSignature = { names: new Set(), shown: new Set(), tags: new Set(), plurals: [] };
  for (const piece of pieces) {
    if (piece.kind === "tag") signature.tags.add(piece.name);
    else if (piece.kind === "count") signature.shown.add(signature.plurals.at(-1)!.name);
    else {
      signature.names.add(piece.name);
      if (piece.kind === "argument") signature.shown.add(piece.name);
      else if (piece.type !== "select") signature.plurals.push(piece);
    }
  }
  return signature;
};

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

/** The faults of one message. `source` is absent if it is the source locale's own, or the source's is invalid. */
export const messageFaults = (
  message: string,
  source: string | undefined,
  { locale, syntax }: { locale: string; syntax?: Syntax | undefined },
  theirs = source === undefined ? undefined : signatureOf(source),
): [CheckCode, string][] => {
  const ours = signatureOf(message);
  if (!ours || (ours === PLAIN && theirs === PLAIN && !message.includes("'"))) return [];
  const faults: [CheckCode, string][] = [];
  const quoted =
    syntax === "icu" && message.includes("'{")
      ? [...message.matchAll(/(?<![\p{L}'])'\{\s*([^\s\p{Pat_Syn}]+)\s*\}/gu)].map(([, name]) => name!)
      : [];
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
  if (!theirs) return faults;

  // Rails gives these three to every error message.
  const unknown = [...ours.names].filter(
    (name) => !theirs.names.has(name) && !(syntax === "rails" && /^(attribute|model|value)$/.test(name)),
  );
  const dropped = [...theirs.shown].filter((name) => !ours.names.has(name) && !quoted.includes(name));
  // What is a tag here may be one with attributes there, which is text.
  const tags = [...ours.tags].filter((name) => !theirs.tags.has(name) && !source!.includes(`<${name}`));
  if (unknown.length)
    faults.push([
      "unknown-argument",
      `it has ${listed(unknown)}, and the source ${theirs.names.size ? `only ${listed(theirs.names)}` : "no argument"}`,
    ]);
  else if (dropped.length)
    faults.push(["dropped-argument", `it lacks ${listed(dropped)}, which the source shows`]);
  // Emphasis may go, but a tag that the app renders, such as a link, is needed.
  const lost = [...theirs.tags].filter(
    (name) => !ours.tags.has(name) && !/^(b|strong|i|em|u|small|br|p|span)$/.test(name),
  );
  if (lost.length && !tags.length)
    faults.push(["dropped-argument", `it lacks ${listed(lost, "<", ">")}, or does not close it`]);
  if (tags.length)
    faults.push([
      "unknown-tag",
      `it has ${listed(tags, "<", ">")}, and the source ${theirs.tags.size ? `only ${listed(theirs.tags, "<", ">")}` : "no tag"}`,
    ]);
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
  catalog: { locale: string; syntax?: Syntax | undefined },
): MessageFault[] => {
  const invalid = faultOf(message);
  const faults: [CheckCode, string][] = invalid
    ? [["invalid-message", invalid]]
    : messageFaults(message, source, catalog);
  return faults.map(([code, cause]) => ({ code, isError: CODES[code].severity === "error", message: cause }));
};
