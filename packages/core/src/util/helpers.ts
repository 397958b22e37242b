/** Whether a value is a string. */
export const isString = (value: unknown): value is string => typeof value === "string";

/** Reads a property without reaching the prototype, so that `constructor` is a name like any other. */
export const own = (object: any, name: string): any =>
  Object.hasOwn(object ?? {}, name) ? object[name] : undefined;

/** The items without repeats, in their order. */
export const distinct = <Item>(items: Item[]): Item[] => [...new Set(items)];

/** Handles the rejection of a promise whose failure has already been reported as an event. */
export const ignore = (): void => {};
