import type { ErrorCode, ErrorPlace } from "../error.ts";
import { NO_LANGUAGE } from "../locale/fallbacks.ts";
import { subtags } from "../locale/subtags.ts";
import type { Lookup } from "../types/options.ts";
import { BoundedCache, CacheBudget } from "../util/cache.ts";
import type { Events } from "./events.ts";

/** Reports each problem in showing a text once, however often that text is rendered. */
export class Reporter {
  readonly #events: Events;
  /** It has room for about 20,000 reports. After that, a problem may be reported a second time. */
  readonly #reported = new BoundedCache<true>(new CacheBudget(4e6));

  constructor(events: Events) {
    this.#events = events;
  }

  /** Emits an error, unless it has been emitted before. */
  report(code: ErrorCode, place: ErrorPlace, cause?: unknown): void {
    if (!this.#record(code, place, cause)) return;
    if (code === "missing-key") this.#events.emit("missing", [place as Lookup]);
    this.#events.emit("error", [this.#events.createError(code, place, cause)]);
  }

  /** Emits that the locale `from` has supplied a text, if that is another language and this has not been emitted yet. */
  reportFallback(lookup: Lookup, from: string): void {
    if (!this.#events.hasListeners("fallback") || from === NO_LANGUAGE) return;
    if (subtags(from).writing !== subtags(lookup.locale).writing && this.#record("fallback", lookup, from))
      this.#events.emit("fallback", [{ ...lookup, from }]);
  }

  /** Records a report, and returns whether it is new. This comes first, because a listener may show the text again. */
  #record(kind: string, { key, channel, locale }: ErrorPlace, detail: unknown): boolean {
    let isNew = false;
    this.#reported.get([kind, key, channel, locale, detail].join("\0"), () => {
      isNew = true;
      return true;
    });
    return isNew;
  }
}
