// What the layers that imitate other libraries have in common.
import { VerbindError } from "../error.ts";
import { createI18n } from "../store/create.ts";
import { localeFor, optionsOf } from "../store/inspect.ts";
import type { I18n } from "../types/i18n.ts";
import type { AnySchema } from "../types/schema.ts";
import { memoize } from "../util/cache.ts";
import { own } from "../util/helpers.ts";

/** For each name that a layer does not support, a sentence that says what to do instead. */
type Remedies = Record<string, string>;

/** Makes the errors with which one layer refuses what it does not support. */
export class Refusals {
  readonly #layer: string;

  constructor(layer: string) {
    this.#layer = layer;
  }

  /** The error for a feature. `remedy` says what to do instead. */
  error(feature: string, remedy: string): VerbindError {
    return new VerbindError("unsupported-api", {}, `${this.#layer} does not support ${feature}. ${remedy}`);
  }

  /** A function that throws that error. */
  thrower(feature: string, remedy: string): (...args: any[]) => any {
    return () => {
      throw this.error(feature, remedy);
    };
  }

  /** Gives an object methods that throw when they are called, and properties that throw when they are read. */
  addMembers(target: object, methods: Remedies, properties: Remedies = {}): void {
    for (const [name, remedy] of Object.entries(methods))
      Object.defineProperty(target, name, { value: this.thrower(name, remedy), configurable: true });
    for (const [name, remedy] of Object.entries(properties))
      Object.defineProperty(target, name, { get: this.thrower(name, remedy), configurable: true });
  }

  /** Throws if an option is given that is not `known`. `remedies` has the advice, with `*` for any other option. */
  checkOptions(owner: string, options: object, known: string[], remedies: Remedies): void {
    for (const [name, value] of Object.entries(options)) {
      if (value === undefined || known.includes(name)) continue;
      throw this.error(`the option ${name} of ${owner}`, own(remedies, name) ?? remedies["*"] ?? "");
    }
  }
}

/**
 * A store has one spelling for each locale, but an app compares the locale with the names that it has set, such as
 * `pt_BR` or one that has no translations. This keeps those names.
 */
export class LocaleNames {
  readonly #names: Map<string, string>;

  /** A framework may supply a map that it observes. */
  constructor(names = new Map<string, string>()) {
    this.#names = names;
  }

  /** What the app calls a locale of the store. */
  nameOf(locale: string): string {
    return this.#names.get(locale) ?? locale;
  }

  /** Remembers a name, and returns the store's locale for it. That is the fallback locale if it is not supported. */
  register(i18n: I18n<any>, name: string): string {
    const locale = localeFor(i18n, name);
    this.#names.set(locale, name);
    return locale;
  }
}

const inlineStore = /* @__PURE__ */ memoize(
  (json: string) => createI18n<AnySchema>({ ...JSON.parse(json), intercept: ({ key }) => key }),
  20,
);

/** A store that takes each key for its own message, and formats as `i18n` does. It shows texts that are in no catalog. */
export const inlineMessages = (i18n: I18n<any>): I18n<AnySchema> => {
  const { formats, isolate, formatLocale = i18n.locale, timeZone } = optionsOf(i18n);
  return inlineStore(JSON.stringify({ formats, isolate, formatLocale, timeZone }));
};
