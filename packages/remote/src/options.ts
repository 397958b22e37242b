import type { Messages, Provider } from "@verbind/core";

/** One catalog of a provider. */
export interface CatalogName {
  locale: string;
  channel: string;
}

/** What a reader of `verbind/formats` gives. */
export interface ReaderOutput {
  catalogs: readonly {
    locale?: string | undefined;
    channel?: string | undefined;
    messages: Messages;
    /** The forms of plurals and selects, by their own keys. They are served beside the messages. */
    forms?: Messages | undefined;
  }[];
  problems: readonly { severity: string; message: string; line?: number | undefined }[];
}

/** Keeps text by key, as `localStorage` does. It may be asynchronous. */
export interface TextStorage {
  getItem(key: string): string | null | undefined | Promise<string | null | undefined>;
  setItem(key: string, value: string): unknown;
  /** Without it, a copy is dropped by storing an empty text. */
  removeItem?(key: string): unknown;
}

/** The options of `remoteProvider`. */
export interface RemoteOptions extends Pick<Provider, "locales" | "channels" | "optional"> {
  /** A pattern with `{locale}` and `{channel}`, which are filled in encoded, or a function. */
  url: string | ((catalog: CatalogName) => string | URL);
  /** Turns a reply into messages, and throws if it is bad. By default the reply is JSON. */
  read?:
    | ((
        bytes: Uint8Array,
        about: CatalogName & { filename: string },
      ) => Messages | ReaderOutput | Promise<Messages | ReaderOutput>)
    | undefined;
  /** Where the offline copies are kept. By default the Cache API, where there is one. */
  storage?: TextStorage | false | undefined;
  /** How many milliseconds the server may be silent, before or within its reply. By default 10,000. */
  timeout?: number | undefined;
  /** How often to ask again after a failure that may pass. By default 2. */
  retries?: number | undefined;
  /** The size of the largest reply, once it is decompressed. By default 16 MiB. */
  maxBytes?: number | undefined;
  /** Checks the loaded catalogs for changes at this interval, in milliseconds. */
  poll?: number | undefined;
  /** Ends the polling. */
  signal?: AbortSignal | undefined;
  /** Makes the requests, for example with credentials. */
  fetch?: ((url: string, init: RequestInit) => Promise<Response>) | undefined;
}

/** Throws for options that a caller has got wrong. */
export const checkOptions = ({ url, locales }: RemoteOptions): void => {
  if (!url || !Array.isArray(locales))
    throw new TypeError("remoteProvider needs a url and a list of locales");
  const unknown = typeof url === "string" && /{+(?!(locale|channel)})[^{}]*}+/.exec(url)?.[0];
  if (unknown) throw new TypeError(`remoteProvider's url has ${unknown}; it can have {locale} and {channel}`);
};
