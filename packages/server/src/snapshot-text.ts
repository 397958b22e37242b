// The two ways in which a snapshot holds the text of a fallback chain. Both give it by the locale that has it.
import type { Messages } from "@verbind/core";
import { distinct, faultOf, findMessage, flatten, type ProviderCatalog } from "@verbind/core/internal";

/** The last result of `merge`, by the best of its catalogs. All requests share it. */
const merged = /* @__PURE__ */ new WeakMap<Messages, { id: string; from: Messages[]; messages: Messages }>();

/** The catalogs that several providers have for one locale, as one that is plain JSON. */
const merge = (catalogs: ProviderCatalog[], keepEmpty: boolean | undefined): Messages => {
  const from = catalogs.map((catalog) => catalog.messages!);
  const id = `${catalogs.map((catalog) => catalog.version)} ${keepEmpty}`;
  const last = merged.get(from[0]!);
  if (last?.id === id && last.from.every((messages, index) => messages === from[index])) return last.messages;
  const messages = from[1]
    ? Object.fromEntries(flatten(from, keepEmpty))
    : JSON.parse(JSON.stringify(from[0]));
  merged.set(from[0]!, { id, from, messages });
  return messages;
};

/** The whole catalogs of a chain, as far as they have loaded. */
export const wholeCatalogs = (
  chain: ProviderCatalog[],
  keepEmpty: boolean | undefined,
): [string, Messages][] =>
  distinct(chain.map((catalog) => catalog.locale)).flatMap((locale): [string, Messages][] => {
    const layers = chain.filter((catalog) => catalog.locale === locale);
    return layers.every((catalog) => catalog.messages) ? [[locale, merge(layers, keepEmpty)]] : [];
  });

interface Candidate {
  locale: string;
  message: string;
}

/** The message that a store shows for a key. Failing that, an invalid one, which the browser reports as the server does. */
const bestOf = (candidates: Candidate[], keepEmpty: boolean | undefined): Candidate | undefined => {
  if (candidates.length < 2) return candidates[0];
  const valid = candidates.filter(({ message }) => !faultOf(message));
  return valid.find(({ message }) => message || keepEmpty) ?? valid.at(-1) ?? candidates[0];
};

/** One message for each of `keys`. A key that has none is listed as `null`, so that the browser does not look for it. */
export const excerptOf = (
  chain: ProviderCatalog[],
  keys: readonly string[],
  keepEmpty: boolean | undefined,
): Record<string, Messages> => {
  const entries = new Map(chain.map(({ locale }) => [locale, new Map<string, string | null>()]));
  const [firstEntries] = entries.values();
  for (const key of keys) {
    const candidates = chain.flatMap(({ locale, messages }) => {
      const message = findMessage(messages, key);
      return message === undefined ? [] : { locale, message };
    });
    const best = bestOf(candidates, keepEmpty);
    if (best) entries.get(best.locale)!.set(key, best.message);
    else firstEntries?.set(key, null);
  }
  // An empty catalog stays, because the locales that exist decide which of them serve a reader.
  return Object.fromEntries([...entries].map(([locale, messages]) => [locale, Object.fromEntries(messages)]));
};
