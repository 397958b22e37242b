// Stands in for the modules that `withVerbind` generates, in an app that has not called it.
import type { I18nOptions } from "@verbind/core";
import type { AppSettings } from "./settings.ts";

const unconfigured = (): never => {
  throw new Error(
    "verbind/next is not set up: export withVerbind(nextConfig) from next.config, and restart Next.js.",
  );
};

/** The options of the app's store. */
export const options: I18nOptions = unconfigured();

/** The app's settings. */
export const settings: AppSettings = unconfigured();

/** The keys that Client Components may use. In development there is no list, and the browser gets all keys. */
export const clientKeys: Record<string, string[]> | undefined = unconfigured();
