import type { Syntax } from "../model/types.ts";
import type { UnitSyntax } from "../model/units.ts";
import { dotnet } from "./dotnet.ts";
import { i18next } from "./i18next.ts";
import { java } from "./java.ts";
import { printfWith } from "./printf.ts";
import { python, pythonBrace } from "./python.ts";
import { rails, template } from "./simple.ts";
import type { PlaceholderStyle } from "./style.ts";
import { symfony } from "./symfony.ts";
import { vueI18n } from "./vue-i18n.ts";

/** The syntaxes that have ICU's own plurals and selects. */
export type IcuSyntax = "icu" | "icu-plain" | "flutter";

/** Whether a syntax is ICU or one of its dialects. */
export const isIcu = (syntax: UnitSyntax): syntax is IcuSyntax =>
  syntax === "icu" || syntax === "icu-plain" || syntax === "flutter";

/** Whether the form `zero` is for exactly 0 in every language, and not for the plural category of that name. */
export const hasExactZero = (syntax: UnitSyntax): boolean => syntax === "i18next" || syntax === "rails";

/** The reader and printer of each syntax that is not ICU. */
export const STYLES: Record<Exclude<UnitSyntax, IcuSyntax>, PlaceholderStyle> = {
  dotnet,
  java,
  i18next,
  "vue-i18n": vueI18n,
  symfony,
  printf: /* @__PURE__ */ printfWith("s"),
  python,
  "python-brace": pythonBrace,
  rails,
  template,
};

/** The name of every syntax. */
export const SYNTAXES = [
  "icu",
  "icu-plain",
  "flutter",
  "dotnet",
  "java",
  "i18next",
  "vue-i18n",
  "symfony",
  "printf",
  "rails",
  "template",
] as const satisfies Syntax[];
