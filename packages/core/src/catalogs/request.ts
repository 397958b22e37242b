/** One call of a provider's `load`. Everyone who needs the catalog while it is under way shares it. */
export class CatalogRequest {
  /** Settles when the provider has answered. The catalog that makes the request sets it. */
  declare done: Promise<void>;
  /** From 0 to 1. */
  progress = 0;
  readonly #controller = new AbortController();
  #waiters = 0;
  #isPending = true;

  /** Tells the provider that nobody needs the answer any more. */
  get signal(): AbortSignal {
    return this.#controller.signal;
  }

  /** Whether the request has neither been answered nor aborted. */
  get isPending(): boolean {
    return this.#isPending;
  }

  /** Counts one more waiter. */
  retain(): void {
    this.#waiters += 1;
  }

  /** Counts one waiter less. The request is aborted when its last waiter has left. */
  release(): void {
    this.#waiters -= 1;
    if (this.#waiters > 0 || !this.#isPending) return;
    this.#isPending = false;
    this.#controller.abort();
  }

  /** Marks the request as answered. */
  finish(): void {
    this.#isPending = false;
    this.progress = 1;
  }
}
