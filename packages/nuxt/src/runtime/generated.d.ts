// The modules that Nuxt provides when it builds an app.

declare module "#build/verbind.mjs" {
  import type { I18nOptions, Provider } from "@verbind/core";
  import type { RoutingOptions } from "@verbind/routing";

  export { createI18n } from "@verbind/core";
  /** The options of `virtual:verbind`. */
  export const projectOptions: { fallbackLocale: string; providers: Provider[] };
  /** The default export of the app's `verbind.options.ts`. */
  export const appOptions: I18nOptions;
  /** The options of routing from `nuxt.config.ts`. */
  export const routingOptions: RoutingOptions;
  /** Whether the browser's text is split by route. */
  export const isSplit: boolean;
}

declare module "#app/components/nuxt-link" {
  const NuxtLink: ReturnType<typeof import("nuxt/app").defineNuxtLink>;
  export default NuxtLink;
}
