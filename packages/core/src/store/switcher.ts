import type { CatalogLoader } from "../catalogs/loader.ts";
import type { CatalogWait } from "../catalogs/loading.ts";
import type { VerbindError } from "../error.ts";
import type { Events } from "../events/events.ts";
import { ignore } from "../util/helpers.ts";
import type { StoreState } from "./state.ts";

/** Changes one store's locale. A locale is shown only when all its catalogs have loaded, and the last switch wins. */
export class LocaleSwitcher {
  readonly #state: StoreState;
  readonly #loader: CatalogLoader;
  readonly #events: Events;
  /** What the latest switch is waiting for, if it is waiting. */
  #wait: CatalogWait | undefined;
  #switchCount = 0;

  constructor(state: StoreState, loader: CatalogLoader, events: Events) {
    this.#state = state;
    this.#loader = loader;
    this.#events = events;
  }

  /**
   * Loads `locale` and then shows it. If its catalogs are already loaded, the switch is synchronous. A switch that a
   * later one supersedes resolves quietly. One that fails rejects, and keeps the old locale.
   */
  async switchTo(locale: string): Promise<void> {
    this.#switchCount += 1;
    const switchNumber = this.#switchCount;
    // Any listener that is called on the way may start another switch.
    const isLatest = (): boolean => switchNumber === this.#switchCount;

    this.#wait?.cancel();
    this.#wait = undefined;
    const wait = this.#loader.loadToShow(locale);
    if (!isLatest()) return wait?.cancel();
    if (!wait) return this.#state.update({ locale, loading: undefined, error: undefined });

    const error = await this.#waitFor(wait, locale);
    if (!isLatest()) return;

    this.#wait = undefined;
    const shownLocale = error ? this.#state.status.locale : locale;
    this.#state.update({ locale: shownLocale, loading: undefined, error });
    if (error) throw error;
  }

  /** Resolves when no switch is under way any more, however the last one ends. */
  async settled(): Promise<void> {
    while (this.#wait) await this.#wait.done.catch(ignore);
  }

  /** Shows the progress in the state until `wait` has ended. Resolves with the error, if it fails. */
  async #waitFor(wait: CatalogWait, locale: string): Promise<VerbindError | undefined> {
    const showProgress = (): void => {
      if (this.#wait !== wait) return;
      const progress = wait.progress();
      this.#state.update({
        locale: this.#state.status.locale,
        loading: { locale, progress },
        error: undefined,
      });
    };
    this.#wait = wait;
    const stopListening = this.#events.on("progress", showProgress);
    showProgress();
    try {
      await wait.done;
      return undefined;
    } catch (error) {
      return error as VerbindError;
    } finally {
      stopListening();
    }
  }
}
