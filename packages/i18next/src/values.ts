import { isString, readValue } from "@verbind/core/internal";
import type { TOptions } from "./types.ts";

/**
 * A call's values, as i18next shows them: `false` is a word, a property that is `undefined` is empty, and a value that
 * is not given at all stays `{{name}}`. `onMissing` is told of those, but only if the message asks for them.
 */
export const valuesOf = (options: TOptions, onMissing: (name: string) => void): object => {
  const { replace, count } = options;
  const given = replace && typeof replace === "object" ? { count, ...replace } : options;
  const get = (_: object, name: string | symbol): unknown => {
    if (!isString(name)) return undefined;
    const value = readValue(given, name);
    if (value !== undefined) return value === false ? "false" : value;
    if (Object.hasOwn(given, name)) return "";
    onMissing(name);
    return `{{${name}}}`;
  };
  return new Proxy({}, { get });
};
