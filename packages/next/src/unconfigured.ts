// Stands in for the modules that `withVerbind` generates: in a test runner, and in an app that has not called it.
import type { I18nOptions } from "@verbind/core";
import type { AppSettings } from "./settings.ts";

const onlyInTests = <Value>(value: Value): Value => {
  if (process.env.NODE_ENV === "test") return value;
  throw new Error(
    "verbind/next is not set up: export withVerbind(nextConfig) from next.config, and restart Next.js.",
  );
};

/** The options of the app's store. */
export const options: I18nOptions = onlyInTests({});

/** The app's settings. A component under test has no language in its URLs. */
export const settings: AppSettings = onlyInTests({
  segment: undefined,
  unlocalized: [],
  sharedFolders: [],
  routing: { cookie: false },
  basePath: "",
  trailingSlash: false,
});

/** The keys that Client Components may use. In development there is no list, and the browser gets all keys. */
export const clientKeys: Record<string, string[]> | undefined = onlyInTests(undefined);
