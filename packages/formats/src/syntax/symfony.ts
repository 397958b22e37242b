import type { Piece } from "@verbind/core/internal";
import { createChoice, wholeCategories } from "../message/plurals.ts";
import type { ReadContext } from "../model/units.ts";
import { formsFor, pluralInOrder, statedOrder } from "./pipes.ts";
import { namedArgument, type PlaceholderStyle, scan } from "./style.ts";

/** `{0,1}` or `[2,Inf[` before a form says for which numbers it is. */
const INTERVAL = /^(?:{([\d, ]+)}|([[\]])\s*(-Inf|-?\d+)\s*,\s*(\+?Inf|\*|-?\d+)\s*([[\]]))\s*/;

/** The largest number up to which an interval becomes cases. */
const MAX_EXACT = 50;

const readForm = (text: string, context: ReadContext): Piece[] =>
  scan(text, /{{\s*([\w.]+)\s*}}|%([a-z_][\w.]*)%/gi, ([token, twig, percent]) =>
    context.spelled(namedArgument(twig ?? percent!, context), token),
  );

const labelsOf = ([, list, opening, from, to, closing]: RegExpExecArray, context: ReadContext): string[] => {
  if (list) return list.split(",").map((count) => `=${Number(count)}`);
  if (/Inf|\*/.test(to!)) return ["other"];
  const [first, last] = [
    Math.max((Number(from) || 0) + +(opening === "]" && from !== "-Inf"), 0),
    Number(to) - +(closing === "["),
  ];
  if (last > MAX_EXACT)
    context.report(
      "not-carried-over",
      `an interval reaches past ${MAX_EXACT}; larger numbers take the last form`,
    );
  return Array.from(
    { length: Math.max(Math.min(last, MAX_EXACT) - first + 1, 0) },
    (_, index) => `=${first + index}`,
  );
};

/** Symfony's placeholders and plurals, as in `%name%`. */
export const symfony: PlaceholderStyle = {
  special: /[{%|]/,
  read(text, context) {
    const texts = text.split(/(?<!\|)\|(?!\|)/).map((form) => form.replaceAll("||", "|"));
    if (texts.length === 1) return readForm(texts[0]!, context);
    const explicit: [string, Piece[]][] = [];
    const forms: Piece[][] = [];
    for (const form of texts.map((padded) => padded.trim())) {
      const interval = INTERVAL.exec(form);
      const pieces = readForm(
        form.slice(interval?.[0].length).replace(/^(zero|one|two|few|many|more|other):\s*/, ""),
        context,
      );
      if (interval) for (const label of labelsOf(interval, context)) explicit.push([label, pieces]);
      else forms.push(pieces);
    }
    const [standard] = forms[0]
      ? pluralInOrder(forms, statedOrder(context.settings, context.locale) ?? orderOf(context.locale))
      : [];
    const rest = typeof standard === "object" && standard.kind === "choice" ? standard.branches : [];
    // The first interval that fits wins.
    return [createChoice(new Map([...rest, ...explicit.toReversed()]))];
  },
  print: (form, { spellingOf }) =>
    form
      .map((piece) =>
        typeof piece === "string"
          ? piece.replaceAll("|", "||")
          : (spellingOf(piece) ?? `{{ ${piece.name} }}`),
      )
      .join(""),
  printPlural: (formFor, locale, order) => formsFor(formFor, order ?? orderOf(locale), locale).join("|"),
};

/** Symfony has a form for each category of whole numbers, but none for millions. */
const orderOf = (locale: string): string[] => {
  const categories = wholeCategories(locale);
  return categories.join() === "one,many,other" ? ["one", "other"] : categories;
};
