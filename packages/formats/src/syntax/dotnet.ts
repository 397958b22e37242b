import type { Argument, Piece } from "@verbind/core/internal";
import { argument } from "../message/pieces.ts";
import type { ReadContext } from "../model/units.ts";
import { fractionOf, numberSkeleton, skeletonOfDatePattern, skeletonOfNumberPattern } from "./skeletons.ts";
import { namedArgument, type PlaceholderStyle, scan } from "./style.ts";

/** A doubled brace, or `{name,width:format@type@order}`. */
const TOKEN = /\{\{|\}\}|\{([\p{L}\p{N}_.]+) *(?:, *(-?\d+) *)?(?::([^{}@]*))?(?:@([^{}@]*)(?:@\d+)?)?\}/gu;

/** The standard formats of dates, as the styles of a date and of a time. */
const DATES: Record<string, [date: string | undefined, time?: string]> = {
  d: ["::yMd"],
  D: ["full"],
  f: ["full", "short"],
  F: ["full", "medium"],
  g: ["::yMd", "short"],
  G: ["::yMd", "medium"],
  m: ["::MMMMd"],
  M: ["::MMMMd"],
  t: [undefined, "short"],
  T: [undefined, "medium"],
  y: ["::yMMMM"],
  Y: ["::yMMMM"],
};

const numberStyle = (format: string): string | undefined => {
  const [, letter, precision] = /^([NFPD])(\d{0,2})$/.exec(format.toUpperCase()) ?? [];
  if (letter === "D") return numberSkeleton({ whole: Number(precision) });
  const stem = letter === "P" ? "percent" : undefined;
  return letter
    ? numberSkeleton({ fraction: Number(precision || 2), isGrouped: letter !== "F", stem })
    : skeletonOfNumberPattern(format);
};

/** The skeleton for a date format that is none of ICU's four styles. */
const dateFieldsOf = (format: string): string | undefined => {
  if (/^[orsu]$/i.test(format)) return "::yMMddHHmmss";
  return /^[a-z]\d*$/i.test(format) ? undefined : skeletonOfDatePattern(format);
};

const formatted = (name: string, format: string, type: string, context: ReadContext): Piece[] => {
  const lost = (shown: string): void =>
    context.report(
      "not-carried-over",
      `the format "${format}" of {${name}} has no equal in ICU, so it shows ${shown}`,
    );
  // A letter such as `d` is a format of numbers too. The type says which, and else `F` alone is the likelier for a number.
  const isDate = type ? /date|time/i.test(type) : !/^[FG]$/.test(format);
  const standard = isDate && format.length === 1 ? DATES[format] : undefined;
  if (standard) {
    const [date, time] = standard;
    return [
      date && argument(name, "date", date),
      date && time && " ",
      time && argument(name, "time", time),
    ].flatMap((piece) => piece || []);
  }
  const style = numberStyle(format);
  if (style) return [argument(name, "number", style)];
  if (/^c\d?$/i.test(format)) {
    lost("without a currency; name one, as in ::currency/EUR");
    return [argument(name, "number", numberSkeleton({ fraction: Number(format[1] ?? 2), isGrouped: true }))];
  }
  const fields = dateFieldsOf(format);
  if (!/^g$/i.test(format)) lost(fields ? "its fields in the locale's own way" : "the value as it is");
  return [argument(name, fields ? "date" : undefined, fields)];
};

/** The argument for a type without a format, such as `{n@int}`. .NET does not group the digits of such a number. */
const typed = (name: string, type: string): Argument => {
  const bare = type.trim().replace(/^System\.|\?$/g, "");
  if (/^(u?int(16|32|64)?|u?long|u?short|s?byte|decimal|double|float|single)$/i.test(bare))
    return argument(name, "number", "::group-off");
  if (/^DateTime(Offset)?$/i.test(bare)) return argument(name, "date", "::yMdjms");
  if (/^DateOnly$/i.test(bare)) return argument(name, "date", "::yMd");
  return /^TimeOnly$/i.test(bare) ? argument(name, "time", "short") : argument(name);
};

const numberLetterOf = ({ style = "" }: Argument): string => {
  if (style.includes("percent")) return "P";
  return style.includes("group-off") ? "F" : "N";
};

const formatOf = (value: Argument): string => {
  const fraction = fractionOf(value) ?? (value.style === "percent" ? 0 : undefined);
  if (value.type === "number")
    return fraction === undefined ? ":#,0.###" : `:${numberLetterOf(value)}${fraction}`;
  if (value.type === "time") return value.style === "short" ? ":t" : ":T";
  const standard = Object.keys(DATES).find((name) => DATES[name]![0] === value.style && !DATES[name]![1]);
  return value.type ? `:${standard ?? (value.style === "long" ? "D" : "d")}` : "";
};

/** .NET's composite format, as in `{0:N2}`. */
export const dotnet: PlaceholderStyle = {
  special: /[{}]/,
  read: (text, context) =>
    scan(text, TOKEN, ([token, name, width, format, type = ""]) => {
      if (!name) return token[0]!;
      if (width) context.report("not-carried-over", `${token} is not padded to its width`);
      const valid = namedArgument(name, context).name;
      const pieces = format ? formatted(valid, format, type, context) : [typed(valid, type)];
      return pieces.length === 1 ? context.spelled(pieces[0] as Argument, token) : pieces;
    }),
  print: (form, { spellingOf }) =>
    form
      .map((piece) =>
        typeof piece === "string"
          ? piece.replace(/[{}]/g, "$&$&")
          : (spellingOf(piece) ?? `{${piece.name}${formatOf(piece)}}`),
      )
      .join(""),
};
