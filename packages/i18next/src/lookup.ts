// Finds the message that i18next would pick for a call.
import type { Resolved, Scope } from "@verbind/core";
import { chainOf, storeOf } from "@verbind/core/internal";
import { attached, type LayerStore } from "./attached.ts";
import type { OneOrMore, TOptions } from "./types.ts";

/** A key, and the scope in which to look for it. */
export interface ScopedKey {
  key: string;
  scope: Scope & { channel: string };
}

/** A key that exists. */
export interface FoundKey extends ScopedKey {
  resolved: Resolved;
}

/** The namespaces of a key that names none. */
export const defaultNamespaces = (): string[] => [attached.options.defaultNS ?? "translation"].flat();

/** A namespace is the channel of that name. The default namespace may also be the default channel. */
export const channelOf = (store: LayerStore, namespace: string): string => {
  const isChannel = storeOf(store).services.registry.channels.includes(namespace);
  return !isChannel && namespace === defaultNamespaces()[0] ? "default" : namespace;
};

/** i18next does not look for a namespace in a key that starts like a sentence, such as "Note: be careful". */
const isSentence = (key: string): boolean => /^\.?[^.]*[ ,?!;]/.test(key);

const placesOfKey = (store: LayerStore, fullKey: string, options: TOptions): ScopedKey[] => {
  const separator: string | false | undefined = options["nsSeparator"] ?? attached.options.nsSeparator;
  const isWhole = separator === false || (separator === undefined && isSentence(fullKey));
  const [first = "", ...rest] = isWhole ? [fullKey] : fullKey.split(separator || ":");
  const key = rest.length > 0 ? rest.join(".") : first;
  const given = rest.length > 0 ? first : options.ns || defaultNamespaces();
  const namespaces = [given, attached.options.fallbackNS || []].flat();
  return namespaces.map((name) => ({ key, scope: { channel: channelOf(store, name), locale: options.lng } }));
};

/** For each of a call's keys, the places where it is looked for, in order. */
export const placesOf = (store: LayerStore, keys: OneOrMore, options: TOptions): ScopedKey[][] =>
  [keys].flat().map((key) => placesOfKey(store, String(key), options));

/** The keys that a context and an ordinal make of a key, best first. Plural forms are within one message. */
const variantsOf = (key: string, { context, ordinal }: TOptions): string[] => {
  const hasContext = typeof context === "number" || (typeof context === "string" && context !== "");
  const keys = hasContext ? [`${key}_${context}`, key] : [key];
  return ordinal ? keys.flatMap((each) => [`${each}_ordinal`, each]) : keys;
};

/** Whether a message is a plural as a whole, as the keys `item_one` and `item_other` make. */
const isCounted = (message: string): boolean => /^{count, (plural|selectordinal),/.test(message);

/** Without a count, `item` is not the plural of `item_one` and `item_other`, but the text that a file has beside those. */
const findVariant = (store: LayerStore, { key, scope }: ScopedKey, options: TOptions): FoundKey | [] => {
  const resolved = store.resolve(key, scope);
  if (!resolved) return [];
  if (options.count !== undefined || !isCounted(resolved.message)) return { key, scope, resolved };
  return findVariant(store, { key: `${key}_bare`, scope }, options);
};

/** The best variant of a key in one place. A plain text in the user's language beats a context in another language. */
export const findIn = (
  store: LayerStore,
  { key, scope }: ScopedKey,
  options: TOptions,
): FoundKey | undefined => {
  const found = variantsOf(key, options).flatMap((each) => findVariant(store, { key: each, scope }, options));
  if (found.length < 2) return found[0];
  const locales = chainOf(store, scope.locale ?? store.locale, scope.channel).map(({ locale }) => locale);
  return found.sort((a, b) => locales.indexOf(a.resolved.locale) - locales.indexOf(b.resolved.locale))[0];
};
