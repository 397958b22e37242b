import type { CatalogLoader } from "../catalogs/loader.ts";
import type { Loading } from "../catalogs/loading.ts";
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
  #loading: Loading | undefined;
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

    this.#loading?.cancel();
    this.#loading = undefined;
    const loading = this.#loader.loadLocale(locale);
    if (!isLatest()) return loading?.cancel();

    const error = loading && (await this.#waitFor(loading, locale));
    if (!isLatest()) return;

    this.#loading = undefined;
    this.#state.update(error ? { locale: this.#state.status.locale, error } : { locale });
    if (error) throw error;
  }

  /** Resolves when no switch is under way any more, however the last one ends. */
  async settled(): Promise<void> {
    while (this.#loading) await this.#loading.done.catch(ignore);
  }

  /** Shows the progress in the state until `loading` has ended. Resolves with the error, if it fails. */
  async #waitFor(loading: Loading, locale: string): Promise<VerbindError | undefined> {
    const showProgress = (): void => {
      if (this.#loading !== loading) return;
      const progress = loading.progress();
      this.#state.update({ locale: this.#state.status.locale, loading: { locale, progress } });
    };
    this.#loading = loading;
    const stopListening = this.#events.on("progress", showProgress);
    showProgress();
    try {
      await loading.done;
      return undefined;
    } catch (error) {
      return error as VerbindError;
    } finally {
      stopListening();
    }
  }
}
