import type { Copy } from "./download.ts";
import type { RemoteOptions, TextStorage } from "./options.ts";

/** A stored copy. It holds the reply and not its messages, so that a later reader reads it anew. */
interface Stored {
  version: 1;
  etag?: string | undefined;
  /** The reply, if it is UTF-8. */
  text?: string;
  base64?: string;
}

const inCacheApi: TextStorage = {
  getItem: async (url) => (await (await caches.open("verbind")).match(url))?.text(),
  setItem: async (url, text) => (await caches.open("verbind")).put(url, new Response(text)),
  removeItem: async (url) => (await caches.open("verbind")).delete(url),
};

const encode = ({ bytes, etag }: Copy): Stored => {
  try {
    return {
      version: 1,
      etag,
      text: new TextDecoder("utf-8", { fatal: true, ignoreBOM: true }).decode(bytes),
    };
  } catch {
    return {
      version: 1,
      etag,
      base64: btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join("")),
    };
  }
};

const decode = ({ etag, text, base64 }: Stored): Copy => ({
  etag,
  bytes:
    text === undefined
      ? Uint8Array.from(atob(base64!), (character) => character.charCodeAt(0))
      : new TextEncoder().encode(text),
});

/** The offline copy of a URL. Storage that is absent, blocked or damaged has none. */
export const loadCopy = async (
  { storage = inCacheApi }: RemoteOptions,
  url: string,
): Promise<Copy | undefined> => {
  try {
    const stored: Stored | null = JSON.parse((storage && (await storage.getItem(url))) || "null");
    return stored?.version === 1 ? decode(stored) : undefined;
  } catch {
    return undefined;
  }
};

/** Removes the offline copy of a URL, if there is one. */
export const dropCopy = async ({ storage = inCacheApi }: RemoteOptions, url: string): Promise<void> => {
  try {
    if (!storage || !(await storage.getItem(url))) return;
    await (storage.removeItem ? storage.removeItem(url) : storage.setItem(url, ""));
  } catch {
    // Storage that is absent or blocked has no copy to show.
  }
};

/** Stores a reply as the offline copy of its URL. */
export const saveCopy = async (
  { storage = inCacheApi }: RemoteOptions,
  url: string,
  copy: Copy,
): Promise<void> => {
  try {
    if (storage) await storage.setItem(url, JSON.stringify(encode(copy)));
  } catch {
    // Storage that is absent, blocked or full costs only the offline copy.
  }
};
