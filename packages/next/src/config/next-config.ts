// What `withVerbind` adds to an app's config.
import { join } from "node:path";
import type { NextConfig } from "next";
import { MODULES, OUT } from "./generate.ts";

/** Both of Next's bundlers get the aliases of the generated modules. */
export const withAliases = (config: NextConfig, root: string): NextConfig => {
  const aliases = (pathOf: (file: string) => string): Record<string, string> =>
    Object.fromEntries(Object.entries(MODULES).map(([name, file]) => [name, pathOf(file)]));
  return {
    ...config,
    turbopack: {
      ...config.turbopack,
      resolveAlias: { ...config.turbopack?.resolveAlias, ...aliases((file) => `./${OUT}/${file}`) },
    },
    webpack: (webpackConfig, context) => {
      Object.assign(
        webpackConfig.resolve.alias,
        aliases((file) => join(root, OUT, file)),
      );
      return config.webpack ? config.webpack(webpackConfig, context) : webpackConfig;
    },
  };
};

/**
 * Next.js guesses a URL's route from the URLs that it has seen, unless the app says otherwise. After `/de`, it would
 * take a rewritten `/about` for the home page of the language "about", and prefetch a route that does not exist.
 */
export const withoutRouteGuessing = (config: NextConfig, defaultConfig: NextConfig): NextConfig =>
  defaultConfig.experimental?.optimisticRouting
    ? { ...config, experimental: { optimisticRouting: false, ...config.experimental } }
    : config;

/** Verbind ships only ES modules, and `next/jest` transforms only the packages that the config lists. */
export const withJestTransform = (config: NextConfig): NextConfig => ({
  ...config,
  transpilePackages: [...(config.transpilePackages ?? []), "verbind"],
});
