// What is cached can be named from outside, as a request's locale or a server's error code is. So every cache has a
// limit, and starts again from empty when it reaches that.

/** A map that creates its values on demand, and holds at most `limit` of them. */
export class BoundedCache<Key, Value> {
  readonly #values = new Map<Key, Value>();
  readonly #limit: number;

  constructor(limit: number) {
    this.#limit = limit;
  }

  /** The value for `key`. `create` is called only if there is none yet. */
  get(key: Key, create: () => Value): Value {
    const known = this.#values.get(key);
    if (known !== undefined) return known;
    const value = create();
    if (this.#values.size >= this.#limit) this.clear();
    this.#values.set(key, value);
    return value;
  }

  /** Forgets all values. */
  clear(): void {
    this.#values.clear();
  }
}

/** Remembers the results of `create`, by the identity of a single argument or by the text of several. */
export const memoize = <Args extends unknown[], Result>(
  create: (...args: Args) => Result,
  limit = 100_000,
): ((...args: Args) => Result) => {
  const cache = new BoundedCache<unknown, Result>(limit);
  return (...args) => cache.get(args.length > 1 ? args.join("\0") : args[0], () => create(...args));
};

/**
 * Remembers the results of `create` by name, for the hot path. Keys in code are string literals, which engines find
 * faster in an object than in a `Map`.
 */
export const memoizeByName = <Name extends string | number, Result>(
  create: (name: Name) => Result,
  limit = 100_000,
): ((name: Name) => Result) => {
  let results: Partial<Record<Name, Result>> = Object.create(null);
  let size = 0;

  const add = (name: Name): Result => {
    const result = create(name);
    if (size >= limit) {
      results = Object.create(null);
      size = 0;
    }
    results[name] = result;
    size += 1;
    return result;
  };

  return (name) => results[name] ?? add(name);
};
