// A flag such as `c-format` says how an entry's placeholders are written. `msgfmt -c` holds translations to it.
import { CannotWrite } from "../../model/container.ts";
import { WHOLE_NUMBERS } from "../../message/plurals.ts";
import type { UnitSyntax, WrittenText } from "../../model/units.ts";
import { PRINTF } from "../../syntax/printf.ts";
import { BRACE_FIELD, PERCENT_FIELD } from "../../syntax/python.ts";

const PRINTF_FLAG = /^(awk|c|go|java-printf|javascript|lua|objc|perl|php|tcl)-format$/;

const OTHER_FLAGS = new Map<string, UnitSyntax>([
  ["python-format", "python"],
  ["python-brace-format", "python-brace"],
  ["csharp-format", "dotnet"],
  ["java-format", "java"],
]);

/** The flags in a list such as `fuzzy, c-format`. */
export const splitFlags = (list: string): string[] => list.split(",").map((flag) => flag.trim());

/** The syntax that an entry's flags name. xgettext may set two, and then the id decides. */
export const syntaxOfFlags = (flags: string[], id: string): UnitSyntax | undefined => {
  const named = flags.flatMap((flag) => (PRINTF_FLAG.test(flag) ? "printf" : (OTHER_FLAGS.get(flag) ?? [])));
  if (named.length < 2) return named[0];
  const hasPercent = id.search(PRINTF) >= 0;
  return named.find((syntax) => usesPercent(syntax) === hasPercent) ?? named[0];
};

/** Whether the placeholders of a syntax begin with `%`. */
export const usesPercent = (syntax: UnitSyntax | undefined): boolean =>
  syntax === "printf" || syntax === "python";

const FIELDS: Partial<Record<UnitSyntax, RegExp>> = {
  printf: PRINTF,
  python: PERCENT_FIELD,
  "python-brace": BRACE_FIELD,
};

/** The placeholders of a text, by name or by position. Those in braces count from 0, and the others from 1. */
const placeholdersIn = (text: string, pattern: RegExp): Map<string, string> => {
  const placeholders = new Map<string, string>();
  let next = pattern === BRACE_FIELD ? 0 : 1;
  for (const [token] of text.matchAll(pattern)) {
    if (/^(%%|{{|}})$/.test(token)) continue;
    const [, position, name, field] = /^%(\d+)\$|^%\(([^)]*)|^{([^!:}]+)/.exec(token) ?? [];
    const selector = position ?? name ?? field;
    placeholders.set(selector ?? `${next}`, token);
    if (!selector) next += 1;
  }
  return placeholders;
};

/** `msgfmt` lets a plural form leave out placeholders if it is for fewer numbers than this, up to 1000. */
const MANY_NUMBERS = 5;

/** Each form of a text, and whether it is for only a few numbers. */
const formsOf = (text: WrittenText): { form: string; isRare: boolean }[] => {
  if (typeof text === "string") return [{ form: text, isRare: false }];
  if (!("list" in text)) return [];
  return text.list.map((form, index) => {
    const numbers = WHOLE_NUMBERS.filter((count) => count <= 1000 && text.rule(count) === index);
    return { form, isRare: text.list.length > 1 && numbers.length < MANY_NUMBERS };
  });
};

/** Throws `CannotWrite` if `msgfmt -c` would refuse the placeholders of a translation. A plural's `id` is its `msgid_plural`. */
export const vetPlaceholders = (text: WrittenText, id: string, syntax: UnitSyntax): void => {
  const pattern = FIELDS[syntax];
  if (!pattern) return;
  const wanted = placeholdersIn(id, pattern);
  for (const { form, isRare } of formsOf(text)) {
    if (!form) continue;
    const found = placeholdersIn(form, pattern);
    const extra = [...found].find(([selector]) => !wanted.has(selector));
    if (extra) throw new CannotWrite(`gettext refuses ${extra[1]}, which the source does not have`);
    const missing = [...wanted].find(([selector]) => !found.has(selector));
    if (!missing) continue;
    // Python takes all unnamed values or none, and C can only leave out the last ones.
    const isNamed = syntax === "python-brace" || missing[1].startsWith("%(");
    const mayLack = isNamed || (syntax === "printf" && Number(missing[0]) > found.size);
    if (!isRare || !mayLack) throw new CannotWrite(`gettext needs ${missing[1]} in ${JSON.stringify(form)}`);
  }
};
