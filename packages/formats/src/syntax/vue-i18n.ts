import { mapText, type Piece } from "@verbind/core/internal";
import { type FlatPiece, renameArgument } from "../message/pieces.ts";
import { numbersOf } from "../message/plurals.ts";
import type { ReadContext } from "../model/units.ts";
import { fromHex } from "../text/escapes.ts";
import { formsFor, pluralInOrder, statedOrder } from "./pipes.ts";
import { namedArgument, type PlaceholderStyle, scan } from "./style.ts";

const LITERAL = "\\{\\s*'((?:[^'\\\\]|\\\\.)*)'\\s*\\}";

/** A literal, a link with its modifier, an argument, or an escape. */
const TOKEN = /* @__PURE__ */ RegExp(
  `${LITERAL}|@(?:\\.(\\w+))?:(?:${LITERAL}|\\(([^()]+)\\)|([^\\s{%@|()]+))|%?\\{\\s*([\\p{L}\\p{N}_$.-]+)\\s*\\}|\\\\([{}@|])`,
  "gu",
);

const unescape = (literal: string): string =>
  literal.replace(
    /\\(?:u([\da-fA-F]{4})|U(0[\da-fA-F]{5})|(.))/g,
    (_, short, long, other) => other ?? fromHex(short ?? long),
  );

/** The texts between the pipes, without the spaces beside those. */
export const splitForms = (text: string): string[] => {
  const forms = [""];
  for (const [piece] of text.matchAll(/{\s*'(?:[^'\\]|\\.)*'\s*}|\\\||[^{|\\]+|[^]/g)) {
    if (piece === "|") forms.push("");
    else forms[forms.length - 1] += piece;
  }
  return forms[1] === undefined ? forms : forms.map((form) => form.replace(/^[ \n]+|(?<![ \n])[ \n]+$/g, ""));
};

const caseMethodOf = (modifier: string | undefined): "toUpperCase" | "toLowerCase" | undefined => {
  if (modifier === "upper") return "toUpperCase";
  return modifier === "lower" ? "toLowerCase" : undefined;
};

const modified = (pieces: Piece[], modifier: string | undefined, context: ReadContext): Piece[] => {
  const [first, ...rest] = pieces;
  const isText = pieces.every((piece) => typeof piece === "string");
  if (modifier === "capitalize" && typeof first === "string")
    return [first.charAt(0).toLocaleUpperCase() + first.slice(1), ...rest];
  const change = caseMethodOf(modifier);
  if (modifier && !(change && isText))
    context.report(
      "not-carried-over",
      `the modifier @.${modifier} is not applied${change ? " to values" : ""}`,
    );
  return change ? mapText(pieces, (text) => text[change]()) : pieces;
};

const readForm = (text: string, context: ReadContext): Piece[] =>
  scan(text, TOKEN, ([token, literal, modifier, quotedKey, bracketedKey, bareKey, name, escaped]) => {
    if (name)
      return context.spelled(
        namedArgument(context.isCounted && name === "n" ? "count" : name, context),
        token,
      );
    const key = quotedKey ?? bracketedKey ?? bareKey;
    if (key === undefined) return escaped ?? unescape(literal!);
    const pieces = context.refer(key) ?? [key];
    const counted = context.isCounted ? renameArgument(pieces, "n", "count") : pieces;
    return context.referred(modified(counted, modifier, context), token);
  });

/** A bare link runs on to the next space, so before anything else its key is quoted. */
const closed = (spelling: string, next: FlatPiece | undefined): string =>
  typeof next === "string" && next[0] !== " "
    ? spelling.replace(/^(@[.\w]*:)([^{(].*)/, "$1{'$2'}")
    : spelling;

/** vue-i18n's placeholders, links and plurals, as in `{name}`, `@:key` and `one | many`. */
export const vueI18n: PlaceholderStyle = {
  special: /[{@|]|\\}/,
  read(text, context) {
    const texts = splitForms(text);
    // A pipe at an end, or beside another, parts no forms.
    if (texts.length === 1 || texts.includes("")) return readForm(text, context);
    const forms = texts.map((form) => readForm(form, { ...context, isCounted: true }));
    const order = statedOrder(context.settings, context.locale);
    if (order?.length === forms.length) return pluralInOrder(forms, order);
    // A project that has stated an order of four forms knows the default, unless a number shows in the form for 0.
    const isInDoubt = !order || /{\s*(n|count)\s*}/.test(texts[0]!);
    if (forms.length === 3 && numbersOf(context.locale).has("few") && isInDoubt) {
      context.report(
        "plural-order",
        "its three forms are taken for 0, 1 and the rest; if they are one, few and many, say so in the setting pluralOrder",
      );
    }
    if (forms.length > 3) {
      const example = [...numbersOf(context.locale).keys()].join(", ");
      context.report(
        "plural-order",
        `it has ${forms.length} forms, and vue-i18n's default rule uses only three; list what each stands for in the setting pluralOrder, from =0, ${example}`,
      );
    }
    return pluralInOrder(forms, forms.length === 2 ? ["=1", "other"] : ["=0", "=1", "other"]);
  },
  print: (form, { spellingOf, isForm }) =>
    form
      .map((piece, index) =>
        typeof piece === "string"
          ? piece.replace(
              /[{}@|]|[%\\](?=[{}@|]|$)/g,
              (character) => `{'${character.replace("\\", "\\\\")}'}`,
            )
          : closed(spellingOf(piece) ?? `{${piece.name}}`, form[index + 1]),
      )
      .join("")
      .replace(/^[ \n]|[ \n]$/g, (space) => (isForm ? `{'${space.replace("\n", "\\u000a")}'}` : space)),
  printPlural(formFor, locale, order) {
    const [zero, one, other] = formsFor(formFor, ["=0", "=1", "=100"], locale);
    if (order) return formsFor(formFor, order, locale).join(" | ");
    return (zero === other ? [one, other] : [zero, one, other]).join(" | ");
  },
};
