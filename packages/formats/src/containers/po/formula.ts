import { memoize } from "@verbind/core/internal";
import { categoryOf, WHOLE_NUMBERS, wholeCategories } from "../../message/plurals.ts";
import type { PluralRule } from "../../model/units.ts";
import { FileError } from "../../text/file-error.ts";

/** C's binary operators, the weakest first. */
const OPERATORS: Record<string, (a: number, b: number) => number | boolean>[] = [
  { "||": (a, b) => !!(a || b) },
  { "&&": (a, b) => !!(a && b) },
  { "==": (a, b) => a === b, "!=": (a, b) => a !== b },
  { "<": (a, b) => a < b, ">": (a, b) => a > b, "<=": (a, b) => a <= b, ">=": (a, b) => a >= b },
  { "+": (a, b) => a + b, "-": (a, b) => a - b },
  { "*": (a, b) => a * b, "/": (a, b) => Math.trunc(a / b) || 0, "%": (a, b) => a % b || 0 },
];

/** What gettext assumes of a file that has no `Plural-Forms`. */
export const DEFAULT_PLURAL_FORMS = "nplurals=2; plural=n != 1;";

/** The longest real formula has about 400 characters. */
const MAX_LENGTH = 2000;

const compile = (formula: string): PluralRule => {
  const tokens = formula.match(/\d+|[=!<>]=|&&|\|\||\S/g) ?? [];
  const fail = (): never => {
    throw new FileError(`its Plural-Forms is no formula in n: ${formula.slice(0, 80)}`);
  };
  const take = (token: string): boolean => tokens[0] === token && !!tokens.shift();

  const operand = (): PluralRule => {
    if (take("n")) return (count) => count;
    if (take("!")) {
      const inner = operand();
      return (count) => +!inner(count);
    }
    if (take("(")) {
      const inner = conditional();
      return take(")") ? inner : fail();
    }
    const value = /^\d+$/.test(tokens[0] ?? "") ? Number(tokens.shift()) : fail();
    return () => value;
  };
  const binary = (level: number): PluralRule => {
    if (level === OPERATORS.length) return operand();
    let result = binary(level + 1);
    while (Object.hasOwn(OPERATORS[level]!, tokens[0] ?? "")) {
      const [apply, left, right] = [OPERATORS[level]![tokens.shift()!]!, result, binary(level + 1)];
      result = (count) => +apply(left(count), right(count));
    }
    return result;
  };
  const conditional = (): PluralRule => {
    const condition = binary(0);
    if (!take("?")) return condition;
    const [yes, no] = [conditional(), take(":") ? conditional() : fail()];
    return (count) => (condition(count) ? yes(count) : no(count));
  };

  const rule = formula.length > MAX_LENGTH ? fail() : conditional();
  return tokens.length ? fail() : rule;
};

/** The number of forms and the rule of a `Plural-Forms` header. The formula is interpreted, never run as code. */
export const parsePluralForms = /* @__PURE__ */ memoize(
  (header: string): { count: number; rule: PluralRule } => {
    const count = Number(/nplurals\s*=\s*(\d+)/.exec(header)?.[1]);
    if (!(count >= 1 && count <= 12)) throw new FileError("its Plural-Forms has no nplurals from 1 to 12");
    const rule = compile(/\bplural\s*=([^;]*)/.exec(header)?.[1] ?? "");
    // As in gettext, a result that is no form means the first.
    return { count, rule: (number) => (rule(number) >= 0 && rule(number) < count ? rule(number) : 0) };
  },
  100,
);

/** `n==1 || (n>=3 && n<=5)`, for sorted numbers. */
const among = (term: string, numbers: number[]): string => {
  const starts = numbers.filter((number, index) => numbers[index - 1] !== number - 1);
  const ends = numbers.filter((number, index) => numbers[index + 1] !== number + 1);
  return starts
    .map((start, index) =>
      start === ends[index] ? `${term}==${start}` : `(${term}>=${start} && ${term}<=${ends[index]})`,
    )
    .join(" || ");
};

/** A `Plural-Forms` header for a locale, worked out from what `Intl` says of each number. */
export const pluralFormsFor = /* @__PURE__ */ memoize((locale: string): string => {
  // gettext's own formulas have no form for millions.
  const categories = wholeCategories(locale).filter((category) =>
    WHOLE_NUMBERS.some((count) => count < 1000 && categoryOf(locale, count) === category),
  );
  const below = (limit: number): number[] => WHOLE_NUMBERS.slice(0, limit);
  const conditions = categories.slice(0, -1).map((category) => {
    const isIn = (count: number): boolean => categoryOf(locale, count) === category;
    // Past the small numbers, the last two digits decide. Mostly the last does, but for the teens.
    const units = below(10).filter((digit) => [120, 130, 140, 150].every((tens) => isIn(tens + digit)));
    const without = below(100).filter((rest) => units.includes(rest % 10) && !isIn(100 + rest));
    const besides = below(100).filter((rest) => !units.includes(rest % 10) && isIn(100 + rest));
    const periodic = [
      units.length && `(${among("n%10", units)})${without.length ? ` && !(${among("n%100", without)})` : ""}`,
      besides.length && among("n%100", besides),
    ]
      .filter(Boolean)
      .join(" || ");
    const [more, fewer] = [true, false].map((wanted) =>
      below(100).filter((count) => isIn(count) === wanted && isIn(100 + count) !== wanted),
    );
    return [
      more!.length && among("n", more!),
      periodic && (fewer!.length ? `(${periodic}) && !(${among("n", fewer!)})` : periodic),
    ]
      .filter(Boolean)
      .join(" || ");
  });
  return `nplurals=${categories.length}; plural=(${conditions.map((condition, index) => `${condition} ? ${index} : `).join("")}${conditions.length});`;
});
