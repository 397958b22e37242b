// What is cached can be named from outside, as a request's locale or a server's error code is. So every cache has a
// limit, and starts again from empty when it reaches that.

/** Roughly what an entry costs in a map, apart from its key's characters and its value. */
const ENTRY_BYTES = 100;

/** A limit on the memory that several caches hold together. When it is reached, all of them are emptied. */
export class CacheBudget {
  readonly #maxBytes: number;
  /** The functions that empty the caches that hold something. */
  readonly #clearers = new Set<() => void>();
  #bytes = 0;

  constructor(maxBytes: number) {
    this.#maxBytes = maxBytes;
  }

  /** Counts an estimate of what is about to be cached. `clear` empties the cache that it goes into. */
  charge(bytes: number, clear?: () => void): void {
    if (this.#bytes + bytes > this.#maxBytes) {
      for (const clearCache of this.#clearers) clearCache();
      this.#clearers.clear();
      this.#bytes = 0;
    }
    this.#bytes += bytes;
    if (clear) this.#clearers.add(clear);
  }
}

const entryBytes = (key: string | number): number => ENTRY_BYTES + 2 * String(key).length;

/** A map that creates its values on demand, within a budget. */
export class BoundedCache<Value> {
  readonly #values = new Map<string, Value>();
  readonly #budget: CacheBudget;
  readonly #valueBytes: number;

  /** `valueBytes` is an estimate of each value's size. */
  constructor(budget: CacheBudget, valueBytes = 0) {
    this.#budget = budget;
    this.#valueBytes = valueBytes;
  }

  /** The value for `key`. `create` is called only if there is none yet. */
  get(key: string, create: () => Value): Value {
    const known = this.#values.get(key);
    if (known !== undefined) return known;
    const value = create();
    this.#budget.charge(entryBytes(key) + this.#valueBytes, this.clear);
    this.#values.set(key, value);
    return value;
  }

  /** Forgets all values. */
  readonly clear = (): void => this.#values.clear();
}

/**
 * Remembers the results of `create` by name, for the hot path. Keys in code are string literals, which engines find
 * faster in an object than in a `Map`. `resultBytes` is an estimate of each result's size.
 */
export const memoizeByName = <Name extends string | number, Result>(
  create: (name: Name) => Result,
  budget: CacheBudget,
  resultBytes = 0,
): ((name: Name) => Result) => {
  let results: Partial<Record<Name, Result>> = Object.create(null);

  const clear = (): void => {
    results = Object.create(null);
  };

  const add = (name: Name): Result => {
    const result = create(name);
    budget.charge(entryBytes(name) + resultBytes, clear);
    results[name] = result;
    return result;
  };

  return (name) => results[name] ?? add(name);
};

/**
 * Remembers up to `limit` results of `create`, by the identity of a single argument or by the text of several. It is
 * for results that are all about the same size.
 */
export const memoize = <Args extends unknown[], Result>(
  create: (...args: Args) => Result,
  limit = 100_000,
): ((...args: Args) => Result) => {
  const results = new Map<unknown, Result>();
  return (...args) => {
    const key = args.length > 1 ? args.join("\0") : args[0];
    const known = results.get(key);
    if (known !== undefined) return known;
    const result = create(...args);
    if (results.size >= limit) results.clear();
    results.set(key, result);
    return result;
  };
};
