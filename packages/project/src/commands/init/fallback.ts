import type { Node } from "@babel/types";
import { nameOf } from "../../scan/nodes.ts";
import { excerpt } from "./old-options.ts";
import type { ParsedScript } from "./parsed-script.ts";

/** What `fallbackLng` or `fallbackLocale` becomes. */
export interface FallbackPlan {
  /** The locale that comes last for every language. */
  locale?: string | undefined;
  storeOptions?: string[];
  note?: string | undefined;
}

const planList = (script: ParsedScript, name: string, node: Node): FallbackPlan => {
  const locales = script.stringsOf(node);
  if (!locales) {
    const code = excerpt(script.textOf(node));
    return {
      note: `${name}: The value of ${code} cannot be read here. Set sourceLocale in the config to it.`,
    };
  }
  const [locale, ...others] = locales;
  if (others.length === 0) return { locale };
  const note = `${name}: Only ${locale} is kept, and not ${others.join(", ")}. For a chain by language, set fallbacks in createI18n.`;
  return { locale, note };
};

/** Both libraries take a locale, a list, `false`, or lists by language with a `default`. */
export const planFallback = (script: ParsedScript, name: string, node: Node | undefined): FallbackPlan => {
  if (!node) return {};
  if (script.booleanOf(node) === false) return { storeOptions: ["fallbacks: false"] };
  const value = script.resolve(node);
  if (value.type !== "ObjectExpression") return planList(script, name, node);
  const chains = value.properties.filter((property) => nameOf(property) !== "default");
  const last = value.properties.find((property) => nameOf(property) === "default");
  const plan = last?.type === "ObjectProperty" ? planList(script, name, last.value) : {};
  if (chains.length === 0) return plan;
  return {
    ...plan,
    storeOptions: [`fallbacks: { ${chains.map((chain) => script.codeOf(chain)).join(", ")} }`],
  };
};
