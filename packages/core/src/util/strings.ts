import { isString } from "./helpers.ts";

/** Vue and React look for these flags on any object that they are given. */
const FRAMEWORK_FLAG = /^(__v_|\$\$typeof$)/;

/**
 * An object that has the text of each key. `await` and `JSON.stringify` look for `then` and `toJSON`, so with `hasKey`,
 * those two are read only if a catalog has them.
 */
export const createStrings = (
  text: (key: string) => string,
  hasKey?: (key: string) => unknown,
): Record<string, string> => {
  const get = (_: object, key: string | symbol): string | undefined => {
    if (!isString(key) || FRAMEWORK_FLAG.test(key)) return undefined;
    const isProbe = hasKey && (key === "then" || key === "toJSON") && !hasKey(key);
    return isProbe ? undefined : text(key);
  };
  return new Proxy({}, { get });
};
