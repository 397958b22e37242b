// What `virtual:verbind` is made of in a split build. It runs in the browser.
import type { I18nOptions, Provider } from "@verbind/core";
import { PARTIAL, type PartialCatalogs, type ProviderCatalog } from "@verbind/core/internal";
import type { SplitManifest } from "@verbind/project/internal";
import { PageText } from "./page-text.ts";

/** The global through which chunks ask for their text. A chunk may run before this module, and then leaves a note. */
export interface ChunkBridge {
  early?: number[];
  /** Starts downloading some pieces, and the chunk at `url` beside them. */
  start?(pieces: number[], url: string): void;
  /** Resolves when the pieces are there. */
  need?(pieces: number[]): Promise<void>;
}

type PartialProvider = Provider & { [PARTIAL]: PartialCatalogs };

/** Downloads a chunk without running it, since its top level may ask for text. */
const preload = (url: string): void => {
  if (typeof document === "undefined") return;
  const links = document.querySelectorAll<HTMLLinkElement>("link[rel=modulepreload]");
  if ([...links].some(({ href }) => href === url)) return;
  const nonce = document.querySelector<HTMLElement>("meta[property=csp-nonce]")?.nonce;
  const attributes = { rel: "modulepreload", crossOrigin: "", href: url, ...(nonce && { nonce }) };
  document.head.append(Object.assign(document.createElement("link"), attributes));
};

/**
 * The options for a store. A locale's pieces bring along the fallback text that it lacks, so there are two providers:
 * one loads a locale for its own readers, and the other has what a locale has lent to the readers of others.
 */
export const splitOptions = (baseUrl: string, manifest: SplitManifest, bridge: ChunkBridge): I18nOptions => {
  const channels = [...manifest.channels, ...Object.keys(manifest.aliases)];
  const lenders = new Map(manifest.locales.map((each) => [each.locale, each.lenders]));
  const isOwn = (catalog: ProviderCatalog): boolean => catalog.provider === own;
  const page = new PageText(manifest, baseUrl, isOwn);

  /** Whether a chain begins with a locale whose pieces have all that its readers need of this catalog's locale. */
  const isLent = (catalog: ProviderCatalog, chain: ProviderCatalog[]): boolean =>
    chain
      .slice(0, chain.indexOf(catalog))
      .some((earlier) => isOwn(earlier) && lenders.get(earlier.locale)!.includes(catalog.locale));

  const own: PartialProvider = {
    locales: manifest.locales,
    channels,
    load: ({ locale, channel }) => {
      const messages = page.library.messages(locale, channel);
      return page.complete(locale)?.then(() => messages) ?? messages;
    },
    [PARTIAL]: {
      attach: (owner) => page.owners.push(owner),
      isLeftOut: isLent,
      awaits: (catalog, key) => page.awaits(catalog, key),
    },
  };
  const lent: PartialProvider = {
    locales: [...new Set([...lenders.values()].flat())],
    channels,
    load: ({ locale, channel }) => page.library.messages(locale, channel),
    [PARTIAL]: { isLeftOut: (catalog, chain) => !isLent(catalog, chain) },
  };

  page.want(bridge.early ?? []);
  bridge.start = (pieces, url) => {
    page.want(pieces);
    preload(url);
  };
  bridge.need = (pieces) => page.need(pieces);
  return { fallbackLocale: manifest.sourceLocale, providers: [own, lent] };
};
