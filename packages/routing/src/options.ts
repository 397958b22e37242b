import type { RoutingOptions } from "./types.ts";
import { isRootRelative, splitUrl } from "./url.ts";

/** The options other than `paths`, checked and with their defaults. */
export interface SiteSettings {
  isAsNeeded: boolean;
  /** Scheme, host and port, or empty. */
  origin: string;
  base: string[];
  cookie: string | false;
}

export const optionError = (cause: string): TypeError => new TypeError(`createRouting: ${cause}`);

/** The segments of an option that must be a path. `name` says which option it is. */
export const readPath = (path: unknown, name: string): string[] => {
  if (typeof path !== "string" || !isRootRelative(path)) {
    throw optionError(`${name} must start with one slash, but is ${JSON.stringify(path)}`);
  }
  const { segments, suffix } = splitUrl(path);
  if (suffix) throw optionError(`${name} must have no query or hash, but is "${path}"`);
  return segments;
};

const readOrigin = (origin: string): URL => {
  if (/^https?:\/\/[^/]/i.test(origin)) return new URL(origin);
  throw optionError(`origin must be a URL such as "https://example.test", but is "${origin}"`);
};

export const readSettings = ({
  prefix = "always",
  origin,
  base,
  cookie = "lang",
}: RoutingOptions): SiteSettings => {
  if (prefix !== "always" && prefix !== "as-needed") {
    throw optionError(`prefix must be "always" or "as-needed", but is ${JSON.stringify(prefix)}`);
  }
  const url = origin ? readOrigin(origin) : undefined;
  return {
    isAsNeeded: prefix === "as-needed",
    origin: url?.origin ?? "",
    base: readPath((base ?? url?.pathname) || "/", "base"),
    cookie,
  };
};
