import type { Argument } from "@verbind/core/internal";

/** A number with so many digits. */
export const numberSkeleton = (options: {
  whole?: number;
  fraction?: number;
  optional?: number;
  isGrouped?: boolean;
  stem?: string;
}): string => {
  const { whole = 0, fraction = 0, optional = 0, isGrouped, stem } = options;
  const decimals = `.${"0".repeat(Math.min(fraction, 20))}${"#".repeat(Math.min(optional, 20 - Math.min(fraction, 20)))}`;
  const stems = [
    stem,
    whole > 1 && "0".repeat(Math.min(whole, 21)),
    decimals === "." ? "precision-integer" : decimals,
    !isGrouped && "group-off",
  ];
  return `::${stems.filter(Boolean).join(" ")}`;
};

/** The style for a pattern such as `#,##0.00`, which .NET, Java and Excel share. */
export const skeletonOfNumberPattern = (pattern: string): string | undefined => {
  const [, whole, fraction = "", optional = "", percent] =
    /^([#,0]+)(?:\.(0*)(#*))?(%)?$/.exec(pattern) ?? [];
  if (!whole) return undefined;
  return numberSkeleton({
    whole: whole.replace(/[^0]/g, "").length,
    fraction: fraction.length,
    optional: optional.length,
    isGrouped: whole.includes(","),
    stem: percent && "percent",
  });
};

/** The skeleton with the fields of a date pattern such as `dd.MM.yyyy`. Their order and punctuation become the locale's. */
export const skeletonOfDatePattern = (pattern: string): string | undefined => {
  const fields = pattern
    .replace(/'[^']*'/g, "")
    .replace(/d{3,}/g, (weekday) => "E".repeat(weekday.length))
    .match(/([yMdEHhms])\1*/g);
  return fields
    ? `::${fields.map((field) => field.slice(0, /[yME]/.test(field) ? 4 : 2)).join("")}`
    : undefined;
};

/** The fixed number of decimals in a style that `digits` has made. */
export const fractionOf = ({ type, style = "" }: Argument): number | undefined => {
  if (type !== "number") return undefined;
  return /integer/.test(style) ? 0 : /(?:::| )\.(0+)(?: |$)/.exec(style)?.[1]?.length;
};
