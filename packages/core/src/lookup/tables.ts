import type { Reporter } from "../events/reporter.ts";
import { LocaleIntl } from "../message/formatter.ts";
import type { I18nOptions } from "../types/options.ts";
import { BoundedCache, memoize } from "../util/cache.ts";
import { MessageTable, type TableScope, type TableServices } from "./table.ts";

/** The tables of a store and its forks. Sharing them means that a new fork, or a switch back, parses nothing again. */
export class MessageTables {
  readonly #tables = new BoundedCache<string, MessageTable>(1000);
  readonly #services: TableServices;

  constructor(options: I18nOptions, reporter: Reporter) {
    const intl = memoize(
      (locale: string, timeZone: string | undefined) => new LocaleIntl(locale, timeZone, options.formats),
      1000,
    );
    this.#services = { options, reporter, intl };
  }

  /** The table for a scope. It is the same object for as long as its texts are the same. */
  get(scope: TableScope): MessageTable {
    const { locale, channel, formatLocale, timeZone, isLoading, chain } = scope;
    const versions = chain.map((catalog) => catalog.version);
    const id = [locale, channel, formatLocale, timeZone, isLoading, versions].join("\0");
    return this.#tables.get(id, () => new MessageTable(scope, this.#services));
  }
}
