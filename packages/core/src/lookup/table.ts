import type { ProviderCatalog } from "../catalogs/catalog.ts";
import type { Reporter } from "../events/reporter.ts";
import { MessageFormat } from "../message/format.ts";
import type { LocaleIntl } from "../message/formatter.ts";
import { parseMessage } from "../message/parse.ts";
import type { Piece } from "../message/tree.ts";
import { checkStyles } from "../message/validate.ts";
import type { Resolved } from "../types/i18n.ts";
import type { I18nOptions } from "../types/options.ts";
import { memoizeByName } from "../util/cache.ts";
import { isString } from "../util/helpers.ts";
import { findMessage } from "./find-message.ts";

/** What a table's texts depend on. When any of it changes, another table takes over. */
export interface TableScope {
  locale: string;
  channel: string;
  formatLocale: string;
  timeZone: string | undefined;
  chain: ProviderCatalog[];
  /** Part of the chain is still loading, so a key that is not found may yet come. */
  isLoading: boolean;
}

/** What all tables of a store and its forks have in common. */
export interface TableServices {
  options: Pick<I18nOptions, "intercept" | "isolate" | "keepEmpty" | "missing">;
  reporter: Reporter;
  intl(locale: string, timeZone: string | undefined): LocaleIntl;
}

/** A valid message, and the locale that supplied it. */
interface FoundMessage {
  message: string;
  locale: string;
  pieces: Piece[];
}

/** Is told of a message that is skipped, with the locale that has it. */
type OnInvalid = (locale: string, cause: unknown) => void;

/** The texts of one locale and channel. Each key is looked up and parsed once, when it is first shown. */
export class MessageTable {
  /** A key's plain text, or the format that fills values into its message. */
  readonly entry = memoizeByName((key: string) => this.#createEntry(key));
  readonly #scope: TableScope;
  readonly #services: TableServices;
  readonly #readerIntl: LocaleIntl;

  constructor(scope: TableScope, services: TableServices) {
    this.#scope = scope;
    this.#services = services;
    this.#readerIntl = services.intl(scope.formatLocale, scope.timeZone);
  }

  /** The message that a key has, if any. This reports nothing. */
  resolve(key: string): Resolved | undefined {
    const found = this.#find(key);
    return found && { message: found.message, channel: this.#scope.channel, locale: found.locale };
  }

  #createEntry(key: string): string | MessageFormat {
    const { channel, timeZone } = this.#scope;
    const { options, reporter, intl } = this.#services;
    const found = this.#find(key, (locale, cause) => {
      reporter.report("invalid-message", { key, channel, locale }, cause);
    });
    if (!found) return this.#missingText(key);

    const { pieces, locale } = found;
    if (pieces.every(isString)) return pieces.join("");
    return new MessageFormat(pieces, {
      readerIntl: this.#readerIntl,
      messageIntl: intl(locale, timeZone),
      isolate: options.isolate,
      report: (code, placeholder) => reporter.report(code, { key, channel, locale }, placeholder),
    });
  }

  /** The chain's message for a key, or the one that the option `intercept` puts in its place. */
  #find(key: string, onInvalid?: OnInvalid): FoundMessage | undefined {
    const found = this.#findInChain(key, onInvalid);
    const { intercept } = this.#services.options;
    if (!intercept) return found;

    const { locale, channel } = this.#scope;
    const supplier = found?.locale ?? locale;
    try {
      return this.#parse(intercept({ key, channel, locale, message: found?.message }), supplier) ?? found;
    } catch (cause) {
      onInvalid?.(supplier, cause);
      return found;
    }
  }

  /** The first valid message in the chain. An empty one counts as untranslated, and is used only as a last resort. */
  #findInChain(key: string, onInvalid?: OnInvalid): FoundMessage | undefined {
    let empty: FoundMessage | undefined;
    for (const { messages, locale } of this.#scope.chain) {
      try {
        // A caller without types may pass a number, or nothing at all.
        const found = this.#parse(findMessage(messages, String(key)), locale);
        if (!found) continue;
        if (found.message || this.#services.options.keepEmpty) return found;
        empty = found;
      } catch (cause) {
        onInvalid?.(locale, cause);
      }
    }
    return empty;
  }

  /** Throws if the message is invalid. */
  #parse(message: string | undefined, locale: string): FoundMessage | undefined {
    if (!isString(message)) return undefined;
    const pieces = parseMessage(message);
    checkStyles(pieces, this.#readerIntl);
    return { message, locale, pieces };
  }

  #missingText(key: string): string {
    const { locale, channel, isLoading } = this.#scope;
    if (isLoading) return "";
    const error = this.#services.reporter.report("missing-key", { key, channel, locale });
    const { missing } = this.#services.options;
    if (missing === "throw") throw error;
    return typeof missing === "function" ? missing({ key, channel, locale }) : String(key);
  }
}
