import { canonical, distinct } from "@verbind/core/internal";
import { optionError, readPath } from "./options.ts";
import { isParameter, isRest, matches, type Pattern, rankOf, rewrite, shapeOf } from "./pattern.ts";
import type { RoutingOptions } from "./types.ts";
import { areSameSegments } from "./url.ts";

/** An entry of the option `paths`. */
interface PathEntry {
  path: string;
  pattern: Pattern;
  /** By canonical locale. */
  translations: Map<string, Pattern>;
}

/** Paths that match `from` become `to`. */
interface RewriteRule {
  from: Pattern;
  to: Pattern;
}

const readPattern = (path: unknown, name: string): Pattern => {
  const pattern = readPath(path, name);
  const parameters = pattern.filter(isParameter);
  if (pattern.slice(0, -1).some(isRest)) throw optionError(`${name} may have "*" only in its last segment`);
  if (distinct(parameters).length < parameters.length) throw optionError(`${name} repeats a parameter`);
  return pattern;
};

const parametersOf = (pattern: Pattern): string => pattern.filter(isParameter).sort().join(", ") || "none";

const readRoute = (path: string, byLocale: Record<string, string>): PathEntry => {
  const pattern = readPattern(path, `the path "${path}"`);
  if (!byLocale || typeof byLocale !== "object") {
    throw optionError(`the path "${path}" needs its translations by locale, such as { de: "/…" }`);
  }
  const translations = new Map<string, Pattern>();
  for (const [locale, translation] of Object.entries(byLocale)) {
    const name = `the translation of "${path}" into ${locale}`;
    const translated = readPattern(translation, name);
    if (parametersOf(translated) !== parametersOf(pattern)) {
      throw optionError(
        `${name} must have the same parameters (${parametersOf(pattern)}), but has ${parametersOf(translated)}`,
      );
    }
    translations.set(canonical(locale), translated);
  }
  return { path, pattern, translations };
};

/** A route's pattern in a locale, else in a parent (`de` for `de-AT`), else untranslated. */
const patternIn = (route: PathEntry, locale: string): Pattern => {
  if (!locale) return route.pattern;
  return route.translations.get(locale) ?? patternIn(route, locale.replace(/-?[^-]*$/, ""));
};

/** Throws if two routes have the same URLs in a locale, or untranslated if the locale is empty. */
const checkDistinct = (routes: PathEntry[], locale: string): void => {
  const pathsByShape = new Map<string, string>();
  for (const route of routes) {
    const shape = shapeOf(patternIn(route, locale));
    const other = pathsByShape.get(shape);
    if (other)
      throw optionError(`"${other}" and "${route.path}" have the same URL${locale && ` in ${locale}`}`);
    pathsByShape.set(shape, route.path);
  }
};

const applyBestRule = (rules: RewriteRule[], segments: string[]): string[] => {
  const [best] = rules
    .filter(({ from }) => matches(from, segments))
    .sort((a, b) => (rankOf(a.from) < rankOf(b.from) ? -1 : 1));
  // An untranslated path keeps its encoding.
  return best && best.from !== best.to ? rewrite(segments, best.from, best.to) : segments;
};

/** Translates the app's paths into a language and back, by the option `paths`. */
export class PathTable {
  readonly #routes: PathEntry[];

  constructor(paths: RoutingOptions["paths"] = {}) {
    this.#routes = Object.entries(paths).map(([path, byLocale]) => readRoute(path, byLocale));
    const locales = distinct(this.#routes.flatMap(({ translations }) => [...translations.keys()]));
    for (const locale of ["", ...locales]) checkDistinct(this.#routes, locale);
  }

  translate(segments: string[], locale: string): string[] {
    const rules = this.#routes.map((route) => ({ from: route.pattern, to: patternIn(route, locale) }));
    const translated = applyBestRule(rules, segments);
    // The post "neu" stays at /post/neu if /beitrag/neu is the translation of /post/new.
    return areSameSegments(this.untranslate(translated, locale), segments) ? translated : segments;
  }

  untranslate(segments: string[], locale: string): string[] {
    const rules = this.#routes.map((route) => ({ from: patternIn(route, locale), to: route.pattern }));
    return applyBestRule(rules, segments);
  }
}
