import { type Argument, own, type Piece } from "@verbind/core/internal";
import { fillValues, mapPlaceholders } from "../message/pieces.ts";
import type { ReadContext } from "../model/units.ts";
import { fractionOf, numberSkeleton } from "./skeletons.ts";
import { namedArgument, type PlaceholderStyle, scan } from "./style.ts";

/** `$t(key, { options })`, or `{{name, format}}`. */
const TOKEN = /\$t\(([^(),]+)(?:,\s*({(?:[^{}]|{{[^{}]*}})*})\s*)?\)|{{-?([^{},]+)(?:,([^{}]*))?}}/g;

/** The options of `Intl.ListFormat`, whose values are the words of a list's style. */
const LIST_OPTIONS = { type: /^(conjunction|disjunction|unit)$/, style: /^(long|short|narrow)$/ };

/** Reads `{{names, list(type: 'disjunction'; style: 'short')}}`, given what is in its brackets. */
const readList = (name: string, options: string, context: ReadContext): Argument => {
  const words: string[] = [];
  for (const option of options.split(";").filter((text) => text.trim())) {
    const [, key = "", word = ""] = /^\s*(\w+)\s*:\s*['"]?(\w+)['"]?\s*$/.exec(option) ?? [];
    if (own(LIST_OPTIONS, key)?.test(word)) words.push(word);
    else context.report("not-carried-over", `the option "${option.trim()}" of {{${name}}} is not applied`);
  }
  return namedArgument(name, context, "list", words.join(" ") || undefined);
};

const listFormatOf = ({ style = "" }: Argument): string => {
  const options = Object.entries(LIST_OPTIONS).flatMap(([key, pattern]) => {
    const word = style.split(/\s+/).find((each) => pattern.test(each));
    return word ? `${key}: '${word}'` : [];
  });
  return options.length ? `, list(${options.join("; ")})` : ", list";
};

const readArgument = (name: string, format: string, context: ReadContext): Argument => {
  if (!format) return namedArgument(name, context);
  const [, kind = "", options = ""] = /^(\w+)(?:\((.*)\))?$/.exec(format) ?? [];
  if (/^list$/i.test(kind)) return readList(name, options, context);
  const option = (wanted: string): string | undefined =>
    RegExp(`${wanted}\\s*:\\s*['"]?(\\w+)`).exec(options)?.[1];
  const others = options.replace(/(m(in|ax)imumFractionDigits|currency)\s*:[^;]*|^[A-Z]{3}$|[;\s]/g, "");
  const [least, most] = [option("minimumFractionDigits"), option("maximumFractionDigits")];
  const fraction = Number(least ?? 0) || 0;
  const decimals =
    (least ?? most) &&
    numberSkeleton({ fraction, optional: Math.max((Number(most ?? 3) || 0) - fraction, 0), isGrouped: true });
  const currency = option("currency") ?? /^[A-Z]{3}$/.exec(options)?.[0];

  const isKnown =
    /^(number|datetime)$/i.test(kind) || (/^currency$/i.test(kind) && /^[A-Z]{3}$/.test(currency ?? ""));
  if (!isKnown || others) {
    context.report(
      "not-carried-over",
      `the format "${format}" of {{${name}}} is not applied${isKnown ? " in full" : ""}`,
    );
  }
  if (!isKnown) return namedArgument(name, context);
  if (/^datetime$/i.test(kind)) return namedArgument(name, context, "date");
  return namedArgument(
    name,
    context,
    "number",
    /^number$/i.test(kind) ? decimals : `::currency/${currency} ${decimals?.slice(2) ?? ""}`.trim(),
  );
};

/** A nested key is put in its place, with the values that the reference gives it. */
const readReference = (target: string, options: string, context: ReadContext): Piece[] => {
  const values = new Map<string, string | number>();
  const names = new Map<string, string>();
  for (const [, name, variable, text, number] of options.matchAll(
    /["'](\w+)["']\s*:\s*(?:["']?{{\s*(\w+)\s*}}|["']([^"']*)["']|(-?[\d.]+))/g,
  )) {
    if (variable) names.set(name!, variable);
    else values.set(name!, text ?? Number(number));
  }
  if (target.includes("{{") || names.has("context")) {
    context.report("not-carried-over", `$t(${target}) depends on a value, which ICU cannot do; use a select`);
    return i18next.read(target, context);
  }
  const [, channel, key] = /^(?:([\w./-]+):)?([^]*)/.exec(target)!;
  const pieces = context.refer(values.has("context") ? `${key}_${values.get("context")}` : key!, channel);
  if (!pieces) return [key!];
  return mapPlaceholders(fillValues(pieces, values, context.locale), (piece) => ({
    ...piece,
    name: names.get(piece.name) ?? piece.name,
  }));
};

const formatOf = (value: Argument): string => {
  if (value.type === "list") return listFormatOf(value);
  const currency = /currency\/(\w+)/.exec(value.style ?? "")?.[1];
  const fraction = fractionOf(value);
  if (value.type !== "number") return value.type ? ", datetime" : "";
  if (currency) return `, currency(${currency})`;
  return fraction === undefined
    ? ", number"
    : `, number(minimumFractionDigits: ${fraction}; maximumFractionDigits: ${fraction})`;
};

/** i18next's placeholders and references, as in `{{name}}` and `$t(key)`. */
export const i18next: PlaceholderStyle = {
  special: /{{|\$t\(/,
  read: (text, context) =>
    scan(text, TOKEN, ([token, target, options = "", name = "", format = ""]) => {
      if (target) return context.referred(readReference(target.trim(), options, context), token);
      return name.trim() ? context.spelled(readArgument(name.trim(), format.trim(), context), token) : token;
    }),
  print: (form, { spellingOf }) =>
    form
      .map((piece) =>
        typeof piece === "string" ? piece : (spellingOf(piece) ?? `{{${piece.name}${formatOf(piece)}}}`),
      )
      .join(""),
};
