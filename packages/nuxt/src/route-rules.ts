import type { PathLocalizer } from "./localizer.ts";

/** Rules for the whole site, for the API and for Nuxt's own files need no copy. */
const isPageRule = (pattern: string): boolean => !/^\/(?:\*\*|api(?:\/|$)|_)/.test(pattern);

/** A rule for `/admin/**` must hold for `/de/admin/**` too, unless the app has a rule for that. */
export const localizeRules = <Rule>(
  rules: Record<string, Rule>,
  localize: PathLocalizer,
): Record<string, Rule> => {
  const copies = Object.entries(rules)
    .filter(([pattern]) => isPageRule(pattern))
    .flatMap(([pattern, rule]) => localize(pattern).map((copy) => [copy, rule]));
  return { ...Object.fromEntries(copies), ...rules };
};
