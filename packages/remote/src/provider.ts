import type { Messages, Provider, Scope } from "@verbind/core";
import { type Copy, type Download, download, RemoteError } from "./download.ts";
import { dropCopy, loadCopy, saveCopy } from "./offline.ts";
import { type CatalogName, checkOptions, type RemoteOptions } from "./options.ts";
import { startPolling } from "./polling.ts";
import { readMessages } from "./read.ts";
import { urlOf } from "./url.ts";

/** A catalog that has been read, with the reply that it came from. */
interface Held extends CatalogName {
  url: string;
  copy: Copy;
  messages: Messages;
  /** The number of the request that brought it. A slower, earlier one must not replace it. */
  turn: number;
  /** The last fault that was reported from the background. */
  fault?: string;
}

/** How many milliseconds an optional provider holds up its store for a silent server. */
const PATIENCE = 3000;

/** The status by which a server withdraws a catalog. */
const GONE = 410;

const isSame = (a: Uint8Array, b: Uint8Array): boolean =>
  a === b || (a.length === b.length && a.every((byte, index) => byte === b[index]));

/**
 * A provider of catalogs over HTTP. It keeps an offline copy of each, shows that at once at the next visit, and
 * replaces it when the server has another.
 *
 * @example remoteProvider({ url: "/locales/{locale}/{channel}.json", locales: ["en", "de"] });
 */
export const remoteProvider = (options: RemoteOptions): Provider => {
  checkOptions(options);
  const held = new Map<string, Held>();
  const watchers = new Set<(scope?: Scope) => void>();
  const idOf = ({ locale, channel }: CatalogName): string => JSON.stringify([locale, channel]);
  /** The catalogs whose first request has failed, or is taking long. Polling asks for them too. */
  const wanted = new Map<string, CatalogName>();
  let turns = 0;
  /** The time before which the server has asked not to be polled. */
  let pausedUntil = 0;
  /** While the stores are told of a change, the answer to the requests that they make because of it. */
  let answer: ((name: CatalogName) => Messages | undefined) | undefined;

  /** Asks the server. Only a reply that could be read is kept. */
  const refresh = async (name: CatalogName, request: Download): Promise<Held> => {
    const turn = ++turns;
    const { url } = request;
    const last = held.get(idOf(name));
    const known = last?.url === url ? last.copy : undefined;
    const copy = await download(options, { ...request, known }).catch((error: RemoteError) => {
      pausedUntil = Math.max(pausedUntil, Date.now() + (error.retryAfter ?? 0));
      const isSuperseded = (held.get(idOf(name))?.turn ?? 0) > turn;
      if (error.status === GONE && !isSuperseded) withdraw(name, url, error);
      throw error;
    });
    const isKnown = last && isSame(copy.bytes, last.copy.bytes);
    const messages = isKnown ? last.messages : await readMessages(options, url, name, copy.bytes);
    const latest = held.get(idOf(name));
    if (latest && latest.turn > turn) return latest;
    const next = { ...name, url, copy, messages, turn };
    held.set(idOf(name), next);
    wanted.delete(idOf(name));
    // An older copy is dropped too, because no later reply would replace it.
    if (copy.isNoStore) void dropCopy(options, url);
    else if (copy !== last?.copy) void saveCopy(options, url, copy);
    return next;
  };

  /** Has the stores read a catalog again, which gives them `result` or what that throws. */
  const announce = ({ locale, channel }: CatalogName, result: () => Messages): void => {
    // A store also reads the locale's parents again.
    answer = (name) => (idOf(name) === idOf({ locale, channel }) ? result() : held.get(idOf(name))?.messages);
    for (const changed of watchers) changed({ locale, channel });
    answer = undefined;
  };

  /** Drops a catalog that is gone from storage, from memory and from the stores that show it, and tells them why. */
  const withdraw = (name: CatalogName, url: string, error: RemoteError): void => {
    void dropCopy(options, url);
    const last = held.get(idOf(name));
    if (!last) return;
    held.delete(idOf(name));
    wanted.set(idOf(name), name);
    last.fault = error.message;
    announce(name, () => ({}));
    announce(name, () => {
      throw error;
    });
  };

  /** Looks for a newer catalog while the old one is shown. Being offline is no fault, and a bad reply is one. */
  const revalidate = async ({ locale, channel }: CatalogName): Promise<void> => {
    const name = { locale, channel };
    const old = held.get(idOf(name));
    try {
      const { messages } = await refresh(name, { url: urlOf(options, name), signal: options.signal });
      if (messages !== old?.messages) announce(name, () => messages);
    } catch (caught) {
      const error = caught as RemoteError;
      if (!old || error.isUnreachable || error.message === old.fault || options.signal?.aborted) return;
      old.fault = error.message;
      announce(name, () => {
        throw error;
      });
    }
  };

  /** Nobody waits long for what is optional. If the server has not begun to answer by then, its text comes when it comes. */
  const patiently = (name: CatalogName, request: Download): Promise<Held> =>
    new Promise((resolve, reject) => {
      let isLate = false;
      const timer = setTimeout(() => {
        isLate = true;
        reject(
          new RemoteError(request.url, `no answer for ${PATIENCE} ms, so the other text is shown meanwhile`),
        );
      }, PATIENCE);
      const progress = (fraction: number): void => {
        clearTimeout(timer);
        request.progress?.(fraction);
      };
      refresh(name, { ...request, progress })
        .then((next) => (isLate ? announce(name, () => next.messages) : resolve(next)), reject)
        .finally(() => clearTimeout(timer));
    });

  const readOffline = async (name: CatalogName, url: string): Promise<Held | undefined> => {
    const copy = await loadCopy(options, url);
    const messages = copy && (await readMessages(options, url, name, copy.bytes).catch(() => undefined));
    return messages && { ...name, url, copy: copy!, messages, turn: 0 };
  };

  const fetchCatalog = async (name: CatalogName, request: Download): Promise<Messages> => {
    const offline = held.has(idOf(name)) ? undefined : await readOffline(name, request.url);
    request.signal?.throwIfAborted();
    if (offline && !held.has(idOf(name))) {
      held.set(idOf(name), offline);
      void revalidate(offline);
      return offline.messages;
    }
    try {
      return (await (options.optional && !held.has(idOf(name)) ? patiently : refresh)(name, request))
        .messages;
    } catch (error) {
      const last = held.get(idOf(name));
      if (!last && !request.signal?.aborted) wanted.set(idOf(name), name);
      if (last && (error as RemoteError).isUnreachable) return last.messages;
      throw error;
    }
  };

  let loads = 0;
  return {
    locales: options.locales,
    channels: options.channels,
    optional: options.optional,
    load({ locale, channel, signal, progress }) {
      const name = { locale, channel };
      loads++;
      return answer?.(name) ?? fetchCatalog(name, { url: urlOf(options, name), signal, progress });
    },
    watch(changed) {
      watchers.add(changed);
      // A store that starts without a request may hold a server's snapshot, which the first poll has it read again.
      let isUnseen = false;
      const before = loads;
      queueMicrotask(() => {
        isUnseen = loads === before;
      });
      const stop = startPolling(options, async () => {
        if (Date.now() < pausedUntil) return;
        if (isUnseen) changed();
        else await Promise.all([...held.values(), ...wanted.values()].map(revalidate));
        isUnseen = false;
      });
      return () => {
        watchers.delete(changed);
        stop();
      };
    },
  };
};
