import { type Argument, ignoredStyles } from "@verbind/core/internal";
import type { FormatNames } from "../../scan/usage.ts";

const NAME = /^\p{L}[\p{L}\d_-]*$/u;
/** Such as `yyyy-MM-dd` or `MMMM`, which would otherwise pass for names. */
const DATE_PATTERN = /^(?:([yYMLdDEHhmsSa])\1*(?:-|$))+$/;

const REMEDIES = {
  number: "use integer, percent or a skeleton such as ::.0#",
  date: "use short, medium, long, full or a skeleton such as ::yMMdd",
  time: "use short, medium, long, full or a skeleton such as ::Hmm",
  list: "use conjunction, disjunction or unit, and long, short or narrow",
  auto: "use datetime, or no style",
};

/** Says which part of an argument's style has no effect. A name counts only if `formats` is known to lack it. */
export const ignoredStyleFault = (argument: Argument, formats: FormatNames): string | undefined => {
  const { name, type, style = "" } = argument;
  const ignored = ignoredStyles(argument);
  if (!type || ignored.length === 0) return undefined;
  const cause = `${ignored.map((part) => `"${part}"`).join(", ")} in {${name}, ${type}, ${style}} has no effect`;
  if (type === "list" || type === "auto") return `${cause}; ${REMEDIES[type]}`;
  if (formats !== "unknown" && formats.includes(style)) return undefined;
  if (style.startsWith("::")) return `${cause}; remove it from the skeleton`;
  if (!NAME.test(style) || DATE_PATTERN.test(style)) return `${cause}; ${REMEDIES[type]}`;
  if (formats === "unknown") return undefined;
  return `${cause}; define it in the option "formats" of createI18n, or ${REMEDIES[type]}`;
};
