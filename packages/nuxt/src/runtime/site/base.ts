import { useRuntimeConfig } from "nuxt/app";

/** Nuxt's `app.baseURL` without its last slash. A server can be given another one each time that it starts. */
export const useBasePath = (): string => {
  const { baseURL } = useRuntimeConfig().app as { baseURL: string };
  return baseURL.replace(/\/$/, "");
};
