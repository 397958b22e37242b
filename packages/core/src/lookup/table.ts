import type { ProviderCatalog } from "../catalogs/catalog.ts";
import type { Excerpt } from "../catalogs/excerpt.ts";
import { findMessage } from "../catalogs/find-message.ts";
import { partialOf } from "../catalogs/partial.ts";
import type { Events } from "../events/events.ts";
import type { Reporter } from "../events/reporter.ts";
import { grammarLocale } from "../locale/match.ts";
import { MessageFormat } from "../message/format.ts";
import type { LocaleIntl } from "../message/locale-intl.ts";
import type { Piece } from "../message/tree.ts";
import { parseValidMessage } from "../message/validate.ts";
import type { Resolved } from "../types/i18n.ts";
import type { I18nOptions } from "../types/options.ts";
import { type CacheBudget, memoizeByName } from "../util/cache.ts";
import { isString } from "../util/helpers.ts";

/** What a table's texts depend on. When any of it changes, another table takes over. */
export interface TableScope {
  locale: string;
  channel: string;
  formatLocale: string;
  timeZone: string | undefined;
  chain: ProviderCatalog[];
  /** Part of the chain is still loading, so a key that is not found may yet come. */
  isLoading: boolean;
  /** Stands in for the catalogs of the chain that have not loaded. */
  excerpt: Excerpt | undefined;
}

/** What all tables of a store and its forks have in common. */
export interface TableServices {
  options: Pick<I18nOptions, "intercept" | "isolate" | "keepEmpty" | "missing">;
  events: Events;
  reporter: Reporter;
  budget: CacheBudget;
  intl(locale: string, timeZone: string | undefined): LocaleIntl;
}

/** A valid message, and the locale that supplied it. */
interface FoundMessage {
  message: string;
  locale: string;
  /** Absent if the message is plain text. */
  pieces: Piece[] | undefined;
}

/** A message that is skipped, and the locale that has it. */
interface InvalidMessageAt {
  locale: string;
  cause: unknown;
}

/** Most messages have none of these characters, and need no parsing. */
const MESSAGE_SYNTAX = /[{<']/;

/** Estimates of what a `MessageFormat` holds, and of what a parsed message holds. */
const FORMAT_BYTES = 200;
const TREE_BYTES_PER_CHARACTER = 20;

/** The texts of one locale and channel. Each key is looked up once, when it is first shown. */
export class MessageTable {
  /** A key's plain text, or the format that fills values into its message. */
  readonly entry: (key: string) => string | MessageFormat;
  readonly #scope: TableScope;
  readonly #services: TableServices;
  readonly #readerIntl: LocaleIntl;

  constructor(scope: TableScope, services: TableServices) {
    this.entry = memoizeByName((key) => this.#createEntry(key), services.budget);
    this.#scope = scope;
    this.#services = services;
    this.#readerIntl = services.intl(scope.formatLocale, scope.timeZone);
  }

  /** The message that a key has, if any. This reports nothing. */
  resolve(key: string): Resolved | undefined {
    this.#awaits(key);
    const found = this.#find(key, []);
    return found && { message: found.message, channel: this.#scope.channel, locale: found.locale };
  }

  #createEntry(key: string): string | MessageFormat {
    const { channel, timeZone } = this.#scope;
    const { options, reporter, budget, intl } = this.#services;
    const skipped: InvalidMessageAt[] = [];
    const isLoading = this.#awaits(key);
    const found = this.#find(key, skipped);
    for (const { locale, cause } of skipped)
      reporter.report("invalid-message", { key, channel, locale }, cause);
    if (!found) return isLoading ? "" : this.#missingText(key, skipped[0]);

    const { message, pieces, locale } = found;
    if (!isLoading && locale !== this.#scope.locale)
      reporter.reportFallback({ key, channel, locale: this.#scope.locale }, locale);
    budget.charge(message.length);
    if (!pieces) return message;
    if (pieces.every(isString)) return pieces.join("");
    budget.charge(FORMAT_BYTES);
    return new MessageFormat(pieces, {
      readerIntl: this.#readerIntl,
      messageIntl: intl(grammarLocale(locale, this.#scope.locale), timeZone),
      isolate: options.isolate,
      report: (code, placeholder) => reporter.report(code, { key, channel, locale }, placeholder),
    });
  }

  /** Whether a better message for a key may yet come. A key that an excerpt or a partial catalog lacks starts a load. */
  #awaits(key: string): boolean {
    const { isLoading, excerpt, chain } = this.#scope;
    if (excerpt?.has(key)) return false;
    if (isLoading || excerpt?.loadRest(chain)) return true;
    return chain.some((catalog) => partialOf(catalog.provider)?.awaits?.(catalog, key));
  }

  /** The chain's message for a key, or the one that `intercept` puts in its place. Invalid ones go into `skipped`. */
  #find(key: string, skipped: InvalidMessageAt[]): FoundMessage | undefined {
    const found = this.#findInChain(key, skipped);
    const { options } = this.#services;
    if (!options.intercept) return found;

    const { locale, channel } = this.#scope;
    const supplier = found?.locale ?? locale;
    try {
      const message = options.intercept({ key, channel, locale, message: found?.message });
      if (!isString(message)) return found;
      return { message, locale: supplier, pieces: this.#parse(message) };
    } catch (cause) {
      skipped.push({ locale: supplier, cause });
      return found;
    }
  }

  /** The first valid message in the chain. An empty one counts as untranslated, and is used only as a last resort. */
  #findInChain(key: string, skipped: InvalidMessageAt[]): FoundMessage | undefined {
    let empty: FoundMessage | undefined;
    for (const catalog of this.#scope.chain) {
      const { messages, locale } = catalog;
      try {
        // A caller without types may pass a number, or nothing at all.
        const message = findMessage(messages, String(key));
        if (message === undefined) continue;
        const pieces = MESSAGE_SYNTAX.test(message) ? catalog.parsed(message, this.#parse) : undefined;
        const found = { message, locale, pieces };
        if (message || this.#services.options.keepEmpty) return found;
        empty = found;
      } catch (cause) {
        skipped.push({ locale, cause });
      }
    }
    return empty;
  }

  /** Throws if the message is invalid, or has a style that cannot be written. Neither depends on the locale. */
  readonly #parse = (message: string): Piece[] => {
    // A tree counts towards the budget, because a table keeps it after its catalog has been replaced.
    this.#services.budget.charge(TREE_BYTES_PER_CHARACTER * message.length);
    return parseValidMessage(message, this.#readerIntl);
  };

  /** What to show for a key that has no valid message. If it has an `invalid` one, that has been reported instead. */
  #missingText(key: string, invalid: InvalidMessageAt | undefined): string {
    const { locale, channel } = this.#scope;
    const { options, events, reporter, budget } = this.#services;
    const lookup = { key, channel, locale };
    if (!invalid) reporter.report("missing-key", lookup);
    if (options.missing === "throw") {
      if (!invalid) throw events.createError("missing-key", lookup);
      throw events.createError("invalid-message", { ...lookup, locale: invalid.locale }, invalid.cause);
    }
    if (typeof options.missing !== "function") return String(key);
    const text = options.missing({ ...lookup });
    budget.charge(2 * String(text).length);
    return text;
  }
}
