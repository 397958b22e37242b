// URLs are handled as text, because `URL` would percent-encode what the app has written.

/** The parts of a URL that follow its origin, in their raw encoding. */
export interface UrlParts {
  /** The root has none, and a trailing slash adds none. */
  segments: string[];
  hasTrailingSlash: boolean;
  /** The query and the hash. */
  suffix: string;
}

/** Whether a link stays on its origin. Browsers ignore tabs and line breaks, and read `/\host` as `//host`. */
export const isRootRelative = (link: string): boolean => /^\/(?![\t\n\r]*[/\\])/.test(link);

/** Takes a path or an absolute URL apart. */
export const splitUrl = (url: string): UrlParts => {
  const [, path = "", suffix = ""] = /^(?:[a-z][a-z\d+.-]*:\/\/[^/?#]*)?\/?([^?#]*)(.*)/is.exec(url) ?? [];
  const segments = path ? path.replace(/\/$/, "").split("/") : [];
  return { segments, hasTrailingSlash: path.endsWith("/"), suffix };
};

/** Puts a path together again. */
export const joinUrl = ({ segments, hasTrailingSlash, suffix }: UrlParts): string =>
  `/${segments.join("/")}${hasTrailingSlash && segments.length > 0 ? "/" : ""}${suffix}`;

/** A path as a browser would request it: percent-encoded, and without dot segments. */
export const encodeUrl = (path: string): string => {
  const origin = "http://localhost";
  return new URL(origin + path).href.slice(origin.length);
};

/** A segment without its percent-encoding. A malformed segment stays as it is. */
export const decodeSegment = (segment: string): string => {
  try {
    return decodeURIComponent(segment);
  } catch {
    return segment;
  }
};

/** Whether two lists of segments differ in their encoding at most. */
export const areSameSegments = (a: string[], b: string[]): boolean =>
  a.length === b.length && a.every((segment, index) => decodeSegment(segment) === decodeSegment(b[index]!));
