// What Nuxt imports by itself. The module runs with the real Nuxt in test/apps/nuxt.test.ts.
declare function defineNuxtConfig(config: {
  modules: string[];
  verbind?: import("verbind/nuxt").ModuleOptions;
}): unknown;
declare function defineNuxtRouteMiddleware(middleware: (to: { path: string }) => unknown): unknown;
declare function useRouting(): import("verbind/routing").Routing;
declare const useLocale: typeof import("verbind/vue").useLocale;
declare function useCookie(name: string): { value: string | undefined };
declare function navigateTo(path: string): unknown;
declare function useFetch(url: string, options?: object): Promise<{ data: unknown }>;
declare function useAsyncData(key: string, load: () => unknown): Promise<{ data: unknown }>;
declare function $fetch(url: string): Promise<unknown>;
