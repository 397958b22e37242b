import type { CatalogName, RemoteOptions } from "./options.ts";

/** Encoding does not disarm these: a URL takes `%2E%2E` for `..`, and an empty segment can turn a path into a host. */
const encodeSegment = (segment: string, name: string): string => {
  if (/^\.{0,2}$/.test(segment)) throw Error(`${JSON.stringify(name)} cannot be part of a URL`);
  return encodeURIComponent(segment);
};

const fill = (pattern: string, catalog: CatalogName): string =>
  pattern.replace(/{(locale|channel)}/g, (_, field: keyof CatalogName, at: number) => {
    const name = catalog[field];
    const before = pattern.slice(0, at);
    // In the path, the channel `views/settings` is a file in a folder.
    const isFolder = field === "channel" && !/[?#]|^([a-z]+:)?\/\/[^/]*$/i.test(before);
    return (isFolder ? name.split("/") : [name]).map((segment) => encodeSegment(segment, name)).join("/");
  });

/** The URL of a catalog: an absolute one where there is a page to resolve it against. */
export const urlOf = ({ url }: RemoteOptions, { locale, channel }: CatalogName): string => {
  const given = typeof url === "string" ? fill(url, { locale, channel }) : `${url({ locale, channel })}`;
  const base: string | undefined = globalThis.document?.baseURI ?? globalThis.location?.href;
  return base?.startsWith("http") ? new URL(given, base).href : given;
};
