// Text on a page does not say which key it came from, and two keys may have the same. So for the moment of a click,
// the provider gives each message between numbered brackets. Whatever framework shows it, it shows those too.
import type { Messages, Provider } from "@verbind/core";
import type { MessageRef } from "@verbind/project/portable";

/** Calls `read` while the page is marked, and gives the messages whose numbers that returns. */
export type Probe = (read: () => number[]) => Promise<MessageRef[]>;

/** Matches the start of a marked text, with its number, or the end. */
export const MARK = /⟦(\d+)⟦|⟧⟧/g;

const pause = (milliseconds: number): Promise<void> =>
  new Promise((resolve) => setTimeout(resolve, milliseconds));

/** Takes a provider over, before any store has it. */
export const createProbe = (provider: Provider, sourceLocale: string): Probe => {
  const { load, watch } = provider;
  const watchers = new Set<() => void>();
  const loads: Promise<unknown>[] = [];
  let sources: MessageRef[] | undefined;

  const loadMarked = async (
    request: Parameters<Provider["load"]>[0],
    all: MessageRef[],
  ): Promise<Messages> => {
    const { locale, channel } = request;
    // What a language lacks is marked as its own, so that it can be translated. A variant leaves that to its parent.
    const isVariant = provider.locales.some((other) =>
      locale.startsWith(`${typeof other === "string" ? other : other.locale}-`),
    );
    const catalogs = await Promise.all([
      isVariant ? {} : load({ ...request, locale: sourceLocale }),
      load(request),
    ]);
    return Object.fromEntries(
      catalogs
        .flatMap((messages) => Object.entries(messages ?? {}))
        .filter(([, message]) => message)
        .map(([key, message]) => [key, `⟦${all.push({ locale, channel, key }) - 1}⟦${message as string}⟧⟧`]),
    );
  };

  provider.load = (request) => {
    const messages = sources ? loadMarked(request, sources) : load(request);
    if (sources) loads.push(messages as Promise<unknown>);
    return messages;
  };
  provider.watch = (changed) => {
    const stop = watch?.(changed);
    watchers.add(changed);
    return () => {
      watchers.delete(changed);
      stop?.();
    };
  };

  const reload = (): void => {
    for (const changed of watchers) changed();
  };
  return async (read) => {
    if (sources) return [];
    const all: MessageRef[] = [];
    sources = all;
    try {
      reload();
      await Promise.all(loads.splice(0));
      await pause(0);
      // A framework may put rendering off.
      if (!read().length) await pause(80);
      return read().flatMap((index) => all[index] ?? []);
    } finally {
      sources = undefined;
      reload();
    }
  };
};
