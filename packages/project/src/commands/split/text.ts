// Fills pieces with a locale's text. A file brings its own fallback text along, so a page needs no other locale's.
import { distinct, faultOf, lineage } from "@verbind/core/internal";
import { servedMessages } from "../../model/forms.ts";
import type { Project } from "../../model/project.ts";
import { appendTo } from "../../support/maps.ts";
import type { PieceFile } from "./format.ts";

/** The locales in which a reader of `locale` gets a text, in the order in which a store tries them. */
export const suppliersOf = ({ locales, sourceLocale }: Project, locale: string): string[] =>
  distinct([locale, "zxx", sourceLocale].flatMap((wanted) => lineage(wanted, locales)));

/** A message that a reader may be shown. */
interface SuppliedMessage {
  supplier: string;
  channel: string;
  key: string;
  message: string;
}

/** The objects have no prototype, so that `__proto__` is a name like any other. */
const nest = (messages: SuppliedMessage[]): PieceFile["text"] => {
  const text: PieceFile["text"] = Object.create(null);
  for (const { supplier, channel, key, message } of messages) {
    const byChannel = (text[supplier] ??= Object.create(null));
    const byKey = (byChannel[channel] ??= Object.create(null));
    byKey[key] = message;
  }
  return text;
};

/** The text of one locale, with what it borrows. */
export class LocaleText {
  /** For each key and channel, the first text that a store would show, and the empty ones before it, for `keepEmpty`. */
  readonly #byKey = new Map<string, SuppliedMessage[]>();

  constructor(project: Project, locale: string) {
    const suppliers = suppliersOf(project, locale);
    for (const channel of project.channels) {
      const translated = new Set<string>();
      for (const supplier of suppliers) {
        for (const [key, message] of Object.entries(servedMessages(project, supplier, channel) ?? {})) {
          if (translated.has(key) || faultOf(message)) continue;
          appendTo(this.#byKey, key, { supplier, channel, key, message });
          if (message) translated.add(key);
        }
      }
    }
  }

  /** The length of some keys with their messages. */
  sizeOf(keys: string[]): number {
    const messages = this.#messagesOf(keys);
    return messages.reduce((size, { key, message }) => size + key.length + message.length, 0);
  }

  /** The file with some keys in all channels. Of the keys that it lacks, it lists those that code has `asked` for. */
  piece(keys: Set<string>, asked: string[]): PieceFile {
    const text = nest(this.#messagesOf([...keys].sort()));
    const absent = asked.filter((key) => !this.#byKey.has(key)).sort();
    return absent.length ? { text, absent } : { text };
  }

  /** For each of these channels, the file with all its keys but those that every page has. */
  rests(channels: string[], first: Set<string>): PieceFile[] {
    const messages = this.#messagesOf([...this.#byKey.keys()].filter((key) => !first.has(key)));
    return channels.map((name) => ({ text: nest(messages.filter(({ channel }) => channel === name)) }));
  }

  #messagesOf(keys: string[]): SuppliedMessage[] {
    return keys.flatMap((key) => this.#byKey.get(key) ?? []);
  }
}
