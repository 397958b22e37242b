import { memoize } from "../../util/cache.ts";
import { intlLocale } from "../../locale/subtags.ts";
import { normalize } from "./typed-text.ts";

/** How one locale writes numbers with one kind of digits, as a pattern of sign, whole part, separator and fraction. */
const patternOf = (locale: string, numberingSystem?: string): RegExp => {
  const partsOf = (options?: Intl.NumberFormatOptions): Intl.NumberFormatPart[] =>
    new Intl.NumberFormat(intlLocale(locale), { numberingSystem, ...options }).formatToParts(1234567.5);
  const symbol = (parts: Intl.NumberFormatPart[], type: string): string =>
    normalize(parts.find((part) => part.type === type)?.value ?? "");

  const parts = partsOf();
  const decimal = symbol(parts, "decimal");
  // Austria groups numbers with spaces and money with points. A space can mean nothing else anywhere.
  const groups = [parts, partsOf({ style: "currency", currency: "EUR" })]
    .map((sample) => symbol(sample, "group").replace(decimal, ""))
    .join("");
  // India writes 12,34,567.
  const isByTwos = normalize(parts.find((part) => part.type === "integer")!.value) === "12";
  const middle = isByTwos ? String.raw`(?:(?:\d{2}\3)*|(?:\d{3}\3)*)` : String.raw`(?:\d{3}\3)*`;
  return RegExp(String.raw`^([+-]?) ?(\d*|[1-9]\d{0,2}([ ${groups}])${middle}\d{3})(?:[${decimal}](\d+))?$`);
};

/** Where the locale has digits of its own, people also type Latin ones, and the other way round. */
const patternsOf = /* @__PURE__ */ memoize(
  (locale: string): RegExp[] => [patternOf(locale), patternOf(locale, "latn"), patternOf("ar", "arab")],
  100,
);

/** The number that a text means in a locale, if it means exactly one, and a JavaScript number can hold it. */
export const parseNumber = (text: string, locale: string): number | undefined => {
  const typed = normalize(text);
  const readings = new Set<number | undefined>();
  for (const pattern of patternsOf(locale)) {
    const [, sign, grouped = "", , fraction = ""] = pattern.exec(typed) ?? [];
    if (!grouped && !fraction) continue;
    const whole = grouped.replace(/\D/g, "");
    const value = Number(`${whole}.${fraction}`);
    const isExact =
      value <= Number.MAX_SAFE_INTEGER || value.toLocaleString("en").replace(/\D/g, "") === whole;
    const signed = sign === "-" ? -value : value;
    readings.add(isExact ? signed : undefined);
  }
  return readings.size === 1 ? [...readings][0] : undefined;
};
