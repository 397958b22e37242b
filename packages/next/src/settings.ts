import type { RoutingOptions } from "@verbind/routing";

/** What `withVerbind` tells the code that runs in the app. It is plain JSON. */
export interface AppSettings {
  /** The name of the dynamic segment that holds the locale. An app without one has no language in its URLs. */
  segment: string | undefined;
  /** The paths at and below which URLs have no language, such as `/api` and the folders of `public`. */
  unlocalized: string[];
  /** The folders of `public` whose path may also be that of pages. There, only a URL with an extension is a file. */
  sharedFolders: string[];
  /** For URLs without Next's `basePath`, which its links and its router add themselves. */
  routing: RoutingOptions;
  basePath: string;
  trailingSlash: boolean;
}

/** The request header in which the proxy passes on the locale of a URL. */
export const LOCALE_HEADER = "x-verbind-locale";
