import { type ErrorCode, VerbindError } from "../error.ts";
import type { Lookup } from "../types/options.ts";
import { BoundedCache } from "../util/cache.ts";
import type { Events } from "./events.ts";

/** Reports each problem in showing a text once, however often that text is rendered. */
export class Reporter {
  readonly #events: Events;
  readonly #reported = new BoundedCache<string, VerbindError>(100_000);

  constructor(events: Events) {
    this.#events = events;
  }

  /** Emits the error unless it has been emitted before, and returns it. */
  report(code: ErrorCode, lookup: Lookup, cause?: unknown): VerbindError {
    const id = [code, lookup.key, lookup.channel, lookup.locale, cause].join("\0");
    let isNew = false;
    const error = this.#reported.get(id, () => {
      isNew = true;
      return new VerbindError(code, lookup, cause);
    });
    // The error is recorded first, because a listener may show the same text again.
    if (isNew) {
      if (code === "missing-key") this.#events.emit("missing", [lookup]);
      this.#events.emit("error", [error]);
    }
    return error;
  }
}
