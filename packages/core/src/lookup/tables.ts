import type { Events } from "../events/events.ts";
import type { Reporter } from "../events/reporter.ts";
import { type IntlSettings, LocaleIntl } from "../message/locale-intl.ts";
import type { I18nOptions } from "../types/options.ts";
import { BoundedCache, CacheBudget } from "../util/cache.ts";
import { MessageTable, type TableScope, type TableServices } from "./table.ts";

/** What all tables and their `Intl` objects may hold together. It is room for some 50,000 texts. */
const MAX_BYTES = 16e6;

/** An estimate of what an empty `MessageTable` or `LocaleIntl` holds. */
const EMPTY_BYTES = 1500;

const PLURAL_RULES_REMEDY = "this runtime has no Intl.PluralRules: import @formatjs/intl-pluralrules first";

/** The tables of a store and its forks. Sharing them means that a new fork, or a switch back, looks nothing up again. */
export class MessageTables {
  readonly #tables: BoundedCache<MessageTable>;
  readonly #services: TableServices;

  constructor(options: I18nOptions, events: Events, reporter: Reporter) {
    const budget = new CacheBudget(MAX_BYTES);
    const settings: IntlSettings = {
      formats: options.formats,
      budget,
      onMissingPluralRules: () => reporter.report("missing-polyfill", {}, PLURAL_RULES_REMEDY),
    };
    const intls = new BoundedCache<LocaleIntl>(budget, EMPTY_BYTES);
    const intl: TableServices["intl"] = (locale, timeZone) =>
      intls.get(`${locale}\0${timeZone}`, () => new LocaleIntl(locale, timeZone, settings));
    this.#tables = new BoundedCache(budget, EMPTY_BYTES);
    this.#services = { options, events, reporter, budget, intl };
  }

  /** The table for a scope. It is the same object for as long as its texts are the same. */
  get(scope: TableScope): MessageTable {
    const { locale, channel, formatLocale, timeZone, isLoading, chain } = scope;
    const versions = chain.map((catalog) => catalog.version);
    const id = [locale, channel, formatLocale, timeZone, isLoading, versions].join("\0");
    return this.#tables.get(id, () => new MessageTable(scope, this.#services));
  }
}
