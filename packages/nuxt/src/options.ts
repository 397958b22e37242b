import type { RoutingOptions } from "@verbind/routing";

/** The options under the key `verbind` of `nuxt.config.ts`. The base path is Nuxt's own `app.baseURL`. */
export interface ModuleOptions extends Omit<RoutingOptions, "base"> {
  /** With `false`, Alt+click under the dev server is left to the app, and edits no text. */
  inContext?: boolean | undefined;
}
