import type { CatalogRegistry } from "../catalogs/registry.ts";
import type { SnapshotText } from "../catalogs/snapshot.ts";
import { storeOf } from "../store/inspect.ts";
import type { Store } from "../store/store.ts";
import type { I18n } from "../types/i18n.ts";
import type { FormatSettings } from "../types/options.ts";
import { own } from "../util/helpers.ts";
import { hasChanged, mergeText } from "./merge-snapshots.ts";

/** What a store takes from each snapshot after its first. */
export interface AdoptedSnapshot extends SnapshotText, FormatSettings {
  locale: string;
}

/** The settings that each store had from the server last. */
const serverSettings = /* @__PURE__ */ new WeakMap<Store, FormatSettings>();

/** Providers' catalogs win over a snapshot. So they take its whole catalogs, and are forgotten if an excerpt has changed. */
const updateProvided = (registry: CatalogRegistry, { loaded, excerpts }: SnapshotText): void => {
  const outdated = registry.snapshot.excerpts
    .filter(({ locale, channel, text }) => hasChanged(text, own(own(excerpts, locale), channel) ?? {}))
    .flatMap(({ locale, channel }) => registry.chain(locale, channel));
  for (const catalog of registry.provided) {
    const messages = own(own(loaded, catalog.channel), catalog.locale) ?? undefined;
    if (messages || outdated.includes(catalog)) catalog.setMessages(messages);
  }
};

/** Gives a store the text of a snapshot. It tells no subscriber, so a component may call it while it renders. */
export const receiveText = (i18n: I18n<any>, snapshot: SnapshotText): void => {
  const { registry } = storeOf(i18n).services;
  updateProvided(registry, snapshot);
  registry.setSnapshot(mergeText(registry.snapshot.text, snapshot));
};

/** Switches to a snapshot's locale, and takes those of its settings that the server has changed. The page's own stay. */
export const showSnapshot = (i18n: I18n<any>, snapshot: AdoptedSnapshot): Promise<void> => {
  const store = storeOf(i18n);
  const { formatLocale, timeZone } = snapshot;
  const last = serverSettings.get(store) ?? store.services.options;
  serverSettings.set(store, { formatLocale, timeZone });
  i18n.configure({
    ...(formatLocale !== last.formatLocale && { formatLocale }),
    ...(timeZone !== last.timeZone && { timeZone }),
  });
  return i18n.setLocale(snapshot.locale);
};

/**
 * Makes a store in the browser follow a new snapshot from the server: it takes the text, and switches to the locale.
 *
 * @example watch(() => page.props.snapshot, (snapshot) => adopt(i18n, snapshot));
 */
export const adopt = (i18n: I18n<any>, snapshot: AdoptedSnapshot): Promise<void> => {
  receiveText(i18n, snapshot);
  return showSnapshot(i18n, snapshot);
};
