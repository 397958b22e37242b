import type { FormatSettings } from "../types/options.ts";

/** One store's format settings. A fork follows its parent's, except for those that it has set itself. */
export class StoreSettings {
  readonly #own: FormatSettings;
  readonly #parent: StoreSettings | undefined;

  constructor(own: FormatSettings | undefined, parent?: StoreSettings) {
    this.#own = { ...own };
    this.#parent = parent;
  }

  /** The settings that apply now. */
  get current(): FormatSettings {
    return { ...this.#parent?.current, ...this.#own };
  }

  /** Sets the given settings, and keeps the others. */
  update(settings: FormatSettings): void {
    Object.assign(this.#own, settings);
  }
}
