import { own } from "@verbind/core/internal";
import type { PieceFile, SplitManifest } from "@verbind/project/internal";

/** What has been downloaded for one locale. */
interface LocalePieces {
  folder: string;
  loaded: Set<number>;
  /** The requests that are under way. One that fails is forgotten, so that it can be made again. */
  requests: Map<number, Promise<void>>;
  /** The keys whose messages are there in every channel that has them. */
  keys: Set<string>;
  /** All keys that begin with one of these are there, so any other such key does not exist. */
  heads: string[];
}

/** Downloads the pieces of a split build, and keeps their text. All stores on a page share one. */
export class PieceLibrary {
  /** Is called when the rest of a channel has arrived in a locale. */
  onRest: ((locale: string) => void) | undefined;
  readonly #manifest: SplitManifest;
  readonly #baseUrl: string;
  readonly #locales = new Map<string, LocalePieces>();
  readonly #messages = new Map<string, Record<string, string>>();

  constructor(manifest: SplitManifest, baseUrl: string) {
    this.#manifest = manifest;
    this.#baseUrl = baseUrl;
    for (const { locale, folder } of manifest.locales)
      this.#locales.set(locale, {
        folder,
        loaded: new Set(),
        requests: new Map(),
        keys: new Set(),
        heads: [],
      });
  }

  /** A locale's messages in a channel, whichever locale's files have brought them. The object grows as pieces arrive. */
  messages(locale: string, channel: string): Record<string, string> {
    const id = `${locale} ${this.restOf(channel)}`;
    if (!this.#messages.has(id)) this.#messages.set(id, Object.create(null));
    return this.#messages.get(id)!;
  }

  /** The piece that has all of a channel that the first piece lacks. The channel may be an alias. */
  restOf(channel: string): number {
    const { channels, aliases, firstRest } = this.#manifest;
    return firstRest + channels.indexOf(own(aliases, channel) ?? channel);
  }

  /** Whether a key's message is there for a reader of `locale`, or is known not to exist. */
  knows(locale: string, channel: string, key: string): boolean {
    const { loaded, keys, heads } = this.#locales.get(locale)!;
    if (keys.has(key) || loaded.has(this.restOf(channel))) return true;
    if (heads.some((head) => key.startsWith(head))) return true;
    const end = this.#manifest.hasSuffixes ? key.lastIndexOf("_") : -1;
    return end >= 0 && this.knows(locale, channel, key.slice(0, end));
  }

  /** Those of some pieces that have not arrived in a locale. */
  missing(locale: string, pieces: Iterable<number>): number[] {
    const { loaded } = this.#locales.get(locale)!;
    return [...pieces].filter((piece) => !loaded.has(piece));
  }

  /** Joins the request for a piece, or makes one. */
  load(locale: string, piece: number): Promise<void> {
    const { requests } = this.#locales.get(locale)!;
    const request =
      requests.get(piece) ?? this.#download(locale, piece).finally(() => requests.delete(piece));
    requests.set(piece, request);
    return request;
  }

  async #download(locale: string, piece: number): Promise<void> {
    const { folder, loaded, keys, heads } = this.#locales.get(locale)!;
    const url = new URL(`text/${folder}/${piece}.json`, this.#baseUrl);
    const response = await fetch(url);
    if (!response.ok) throw new Error(`${url} answered with status ${response.status}.`);
    const { text, absent = [] }: PieceFile = await response.json();

    const isRest = piece >= this.#manifest.firstRest;
    for (const [supplier, byChannel] of Object.entries(text)) {
      for (const [channel, messages] of Object.entries(byChannel)) {
        Object.assign(this.messages(supplier, channel), messages);
        // A rest says nothing about its keys in the other channels.
        if (!isRest) for (const key of Object.keys(messages)) keys.add(key);
      }
    }
    for (const key of absent) {
      if (key.endsWith("*")) heads.push(key.slice(0, -1));
      else keys.add(key);
    }
    loaded.add(piece);
    if (isRest) this.onRest?.(locale);
  }
}
