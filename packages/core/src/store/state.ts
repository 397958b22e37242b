import type { Events } from "../events/events.ts";
import type { State } from "../types/i18n.ts";
import type { LanguageList } from "./languages.ts";

/** The part of the state that a switch changes. The rest is derived from it. */
interface SwitchStatus {
  locale: string;
  loading: State["loading"];
  error: State["error"];
}

/** One store's state. It also identifies the store in events, because listeners subscribe to one store's changes. */
export class StoreState {
  readonly #events: Events;
  readonly #languages: LanguageList;
  #status: SwitchStatus;
  #snapshot: State | undefined;

  constructor(locale: string, events: Events, languages: LanguageList) {
    this.#status = { locale, loading: undefined, error: undefined };
    this.#events = events;
    this.#languages = languages;
  }

  /** The locale, the switch under way and the last error. Unlike `snapshot`, this costs nothing to read. */
  get status(): Readonly<SwitchStatus> {
    return this.#status;
  }

  /** The whole state, as the same frozen object until something in it changes. */
  get snapshot(): State {
    const languages = this.#languages.all;
    if (this.#snapshot?.languages !== languages) {
      const { locale, loading, error } = this.#status;
      const language = this.#languages.shownFor(locale);
      this.#snapshot = Object.freeze({ locale, dir: language.dir, language, languages, loading, error });
    }
    return this.#snapshot;
  }

  /** Replaces the status, and notifies the store's subscribers once if that changes anything. */
  update(next: SwitchStatus): void {
    const previous = this.#status;
    const isNewLocale = next.locale !== previous.locale;
    if (!isNewLocale && next.loading === previous.loading && next.error === previous.error) return;

    this.#status = next;
    this.#snapshot = undefined;
    if (isNewLocale) {
      this.#events.invalidate();
      this.#events.emit("locale", [next.locale, previous.locale], this);
    }
    this.#events.changed(this);
  }
}
