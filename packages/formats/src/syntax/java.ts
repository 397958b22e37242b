import type { Argument, Piece } from "@verbind/core/internal";
import { argument } from "../message/pieces.ts";
import { createChoice } from "../message/plurals.ts";
import type { ReadContext } from "../model/units.ts";
import { skeletonOfDatePattern, skeletonOfNumberPattern } from "./skeletons.ts";
import { namedArgument, type PlaceholderStyle, scan } from "./style.ts";

/** A quoted brace, a doubled apostrophe, or `{0,type,style}`. Frameworks add `{name}` and `${name}`. */
const TOKEN =
  /'([{}]+)'|''|(?:\$(?=\{\p{L}))?\{([\p{L}\p{N}_.]+) *(?:, *(number|date|time|choice) *(?:,((?:[^{}]|\{[^{}]*\})*))?)?\}/gu;

/** The largest limit of a choice up to which numbers get cases of their own. */
const MAX_LIMIT = 20;

/** `0#none|1#one|1<many`: each form holds from its limit on. */
const readChoice = (name: string, style: string, context: ReadContext): Piece => {
  const ranges = style.split("|").map((range) => {
    const [, limit = "0", sign, text = range] = /^\s*(-?[\d.]+)\s*([#<≤])([^]*)/.exec(range) ?? [];
    return {
      from: sign === "<" ? Math.floor(Number(limit)) + 1 : Math.ceil(Number(limit)),
      pieces: read(text, context, true),
    };
  });
  const last = ranges.at(-1)!;
  if (last.from > MAX_LIMIT)
    context.report(
      "not-carried-over",
      `the choice on {${name}} has a range past ${MAX_LIMIT}; larger numbers take its last form`,
    );
  const exact = Array.from(
    { length: Math.max(Math.min(last.from, MAX_LIMIT + 1), 0) || 0 },
    (_, count): [string, Piece[]] => [
      `=${count}`,
      (ranges.findLast(({ from }) => from <= count) ?? ranges[0]!).pieces,
    ],
  );
  return createChoice([...exact, ["other", last.pieces]], name);
};

const styleOf = (type: string, style: string, context: ReadContext): string | undefined => {
  if (/^(|integer|percent|short|medium|long|full)$/.test(style))
    return style || (type === "date" ? "medium" : undefined);
  const exact = type === "number" ? skeletonOfNumberPattern(style) : undefined;
  if (!exact)
    context.report(
      "not-carried-over",
      `the ${type} format "${style}" has no equal in ICU, so it shows in the locale's own way`,
    );
  return exact ?? (type === "number" ? undefined : skeletonOfDatePattern(style));
};

/** Text without an argument is not given to `MessageFormat`, so its apostrophes stay as they are. */
const read = (
  text: string,
  context: ReadContext,
  isPattern = /\{[\p{L}\p{N}]|'[{}]+'/u.test(text),
): Piece[] =>
  scan(text, TOKEN, ([token, braces, name, type, style = ""]) => {
    if (!name) return braces ?? (isPattern ? "'" : token);
    const value = namedArgument(name, context);
    if (type === "choice") return readChoice(value.name, style, context);
    // `MessageFormat` goes by the type of a bare value. Names are the frameworks' own, which insert plain text.
    if (!type && /^\d+$/.test(name)) return argument(name, "auto", "datetime");
    return context.spelled(
      type ? argument(value.name, type as "number", styleOf(type, style.trim(), context)) : value,
      token,
    );
  });

const formatOf = ({ type, style = "" }: Argument): string => {
  const decimals = /(?:::| )(\.0*#*)(?: |$)/.exec(style)?.[1];
  const pattern = style.startsWith("::")
    ? decimals && (/group-off/.test(style) ? "0" : "#,##0") + decimals
    : style;
  return type ? `,${type}${pattern ? `,${pattern}` : ""}` : "";
};

/** Java's `MessageFormat`, as in `{0,number,#}`. */
export const java: PlaceholderStyle = {
  special: /[{}]/,
  read: (text, context) => read(text, context),
  print(form, { spellingOf }) {
    const quoted = (text: string): string => text.replace(/[{}]+/g, "'$&'");
    const isPattern = form.some((piece) => typeof piece !== "string" || /[{}]/.test(piece));
    return form
      .map((piece) =>
        typeof piece === "string"
          ? quoted(isPattern ? piece.replaceAll("'", "''") : piece)
          : (spellingOf(piece) ?? `{${piece.name}${formatOf(piece)}}`),
      )
      .join("");
  },
};
