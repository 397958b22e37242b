import { distinct, ignore, type PartialOwner, type ProviderCatalog } from "@verbind/core/internal";
import type { SplitManifest } from "@verbind/project/internal";
import { PieceLibrary } from "./pieces.ts";

/** A catalog, with the store that has it. */
type OwnedCatalog = [catalog: ProviderCatalog, owner: PartialOwner];

const isInChain = (catalog: ProviderCatalog, { registry }: PartialOwner, locale: string): boolean =>
  registry.chain(locale, catalog.channel).includes(catalog);

/** Whether a catalog has text for the root store's locale. */
const isRead = (catalog: ProviderCatalog, owner: PartialOwner): boolean =>
  isInChain(catalog, owner, owner.locales()[0]!);

const isShown = (catalog: ProviderCatalog, owner: PartialOwner): boolean =>
  catalog.isPinned || isRead(catalog, owner);

/**
 * Keeps the languages of a page in step with its code. A piece that has been wanted once is wanted in every language:
 * those on show get it at once, and the others when they are next loaded.
 */
export class PageText {
  readonly library: PieceLibrary;
  /** The root stores. */
  readonly owners: PartialOwner[] = [];
  readonly #first: number[];
  readonly #wanted: Set<number>;
  readonly #isOwn: (catalog: ProviderCatalog) => boolean;

  /** `isOwn` tells the catalogs that are loaded from their own locale's pieces. */
  constructor(manifest: SplitManifest, baseUrl: string, isOwn: (catalog: ProviderCatalog) => boolean) {
    this.library = new PieceLibrary(manifest, baseUrl);
    this.library.onRest = (locale) => this.#announce(locale);
    this.#first = manifest.first;
    this.#wanted = new Set(manifest.first);
    this.#isOwn = isOwn;
  }

  /** Loads all wanted pieces in a locale, also those that are added meanwhile. Returns nothing if they are there. */
  complete(locale: string): Promise<void> | undefined {
    const missing = this.library.missing(locale, this.#wanted);
    if (!missing.length) return undefined;
    const requests = missing.map((piece) => this.library.load(locale, piece));
    return Promise.all(requests).then(() => this.complete(locale));
  }

  /** Starts the downloads for the languages in use. The others are unloaded, so that a store asks for them again. */
  want(pieces: number[]): void {
    if (pieces.every((piece) => this.#wanted.has(piece))) return;
    for (const piece of pieces) this.#wanted.add(piece);
    for (const [catalog, owner] of this.#catalogs()) {
      const [shown, loading = shown] = owner.locales();
      const isKept = isShown(catalog, owner);
      if (isKept || isInChain(catalog, owner, loading!)) this.complete(catalog.locale)?.catch(ignore);
      if (!isKept && catalog.messages) catalog.setMessages(undefined);
    }
  }

  /**
   * Resolves when some pieces are there in every language on show, which a switch may change during the wait. It does
   * not ask again for the locales that have `failed`.
   */
  async need(pieces: number[], failed = new Set<string>()): Promise<void> {
    this.want(pieces);
    const locales = distinct(this.#shownCatalogs().map(([{ locale }]) => locale));
    const requests = locales
      .filter((locale) => !failed.has(locale))
      .flatMap((locale) =>
        this.library.missing(locale, [...this.#first, ...pieces]).map((piece) =>
          this.library.load(locale, piece).catch((cause) => {
            failed.add(locale);
            this.#fail(locale, cause);
          }),
        ),
      );
    if (!requests.length) return;
    await Promise.all(requests);
    await this.need(pieces, failed);
  }

  /** Whether a catalog may yet get a message for a key. If no piece has foreseen the key, this loads its channel. */
  awaits(catalog: ProviderCatalog, key: string): boolean {
    const { locale, channel } = catalog;
    if (!this.#isFilled(catalog) || this.library.knows(locale, channel, String(key))) return false;
    const rest = this.library.restOf(channel);
    if (!this.#wanted.has(rest)) this.need([rest]).catch(ignore);
    return true;
  }

  /** Has the stores look their keys up again, since some have been shown blank. */
  #announce(locale: string): void {
    const filled = this.#catalogs().filter(([catalog]) => catalog.locale === locale && catalog.messages);
    for (const [catalog] of filled) catalog.setMessages(catalog.messages);
    for (const owner of new Set(filled.map(([, each]) => each))) owner.textChanged();
  }

  /**
   * Reports a piece that has failed, and throws if the page is being read in its locale. That of a fork or a pinned
   * text need not hold a route up, and a store that is still loading the locale deals with the failure itself.
   */
  #fail(locale: string, cause: unknown): void {
    const filled = this.#shownCatalogs().filter(([catalog]) => catalog.locale === locale && catalog.messages);
    const error = filled[0]?.[1].failed(locale, cause);
    if (filled.some(([catalog, owner]) => isRead(catalog, owner))) throw error;
  }

  /** The catalogs that some text on the page comes from. */
  #shownCatalogs(): OwnedCatalog[] {
    return this.#catalogs().filter(([catalog, owner]) => isShown(catalog, owner));
  }

  /** The catalogs that are or will be filled from pieces. One that a server's snapshot has filled is whole. */
  #catalogs(): OwnedCatalog[] {
    return this.owners.flatMap((owner) =>
      owner.registry.provided
        .filter((catalog) => this.#isOwn(catalog) && (!catalog.messages || this.#isFilled(catalog)))
        .map((catalog): OwnedCatalog => [catalog, owner]),
    );
  }

  #isFilled({ locale, channel, messages }: ProviderCatalog): boolean {
    return messages === this.library.messages(locale, channel);
  }
}
