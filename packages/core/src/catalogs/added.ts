import type { Events } from "../events/events.ts";
import { messagesIn } from "./find-message.ts";
import { faultOf } from "../message/validate.ts";
import type { Messages } from "../types/options.ts";
import { ProviderCatalog } from "./catalog.ts";

/** The options of `add`, with their defaults filled in. */
export interface AddTarget {
  locale: string;
  channel: string;
  isDefaults: boolean;
}

/** Is told of an added message that is left out, because it is invalid and the key already has a message. */
export type OnRejected = (key: string, fault: string) => void;

/** All that `add` has been given for one locale and channel, as one catalog. So adding a text again costs no memory. */
export class AddedCatalog {
  readonly catalog: ProviderCatalog;
  readonly #keepEmpty: boolean | undefined;
  /** The messages by key. The first catalog is used as it is, so this exists only once there is a second. */
  #merged: Record<string, string> | undefined;

  constructor({ locale, channel }: AddTarget, keepEmpty: boolean | undefined, events: Events) {
    const provider = { locales: [locale], channels: [channel], load: () => this.catalog.messages };
    this.catalog = new ProviderCatalog(provider, locale, channel, events);
    this.#keepEmpty = keepEmpty;
  }

  /** Adds messages. As between providers, an empty or invalid message does not displace an earlier one. */
  add(messages: Messages, onRejected: OnRejected): void {
    const earlier = this.catalog.messages;
    if (!earlier) return this.catalog.setMessages(messages);

    this.#merged ??= Object.assign(Object.create(null) as {}, Object.fromEntries(messagesIn(earlier)));
    const merged = this.#merged;
    for (const [key, message] of messagesIn(messages)) {
      const old = merged[key];
      if (old === message) continue;
      const fault = old === undefined ? undefined : faultOf(message);
      if (fault) onRejected(key, fault);
      else if (message || this.#keepEmpty || !old || faultOf(old)) merged[key] = message;
    }
    this.catalog.setMessages(merged);
  }
}
