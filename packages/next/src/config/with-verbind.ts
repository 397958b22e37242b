import { join, resolve } from "node:path";
import { createI18n } from "@verbind/core";
import { ProjectError, readProject, resolveConfig, watchProject } from "@verbind/project/internal";
import { createRouting, type RoutingOptions } from "@verbind/routing";
import type { NextConfig } from "next";
import type { AppSettings } from "../settings.ts";
import { readAppFolder } from "./app-folder.ts";
import { generate, type Generation, MODULES, OUT } from "./generate.ts";

/** The options of `withVerbind`. */
export interface NextOptions extends Omit<RoutingOptions, "base"> {
  /** The path of a module whose default export has further options for the store, such as `formats`. */
  store?: string | undefined;
  /** The app's folder, if Next.js is started from another. */
  root?: string | undefined;
}

/** A config that depends on what Next.js is doing. */
type ConfigFunction = (
  phase: string,
  context: { defaultConfig: NextConfig },
) => NextConfig | Promise<NextConfig>;

const DEVELOPMENT = "phase-development-server";
const BUILD = "phase-production-build";

/** Next.js loads its config again in its workers. They inherit this variable, which names the app that is compiled. */
const COMPILED = "VERBIND_COMPILED_APP";

const settingsOf = async (
  root: string,
  routing: RoutingOptions,
  config: NextConfig,
): Promise<AppSettings> => {
  // Invalid options fail now, and not at the first request.
  createRouting(createI18n(), routing);
  if (config.output === "export" && (routing.paths || routing.prefix === "as-needed"))
    throw new ProjectError(
      'withVerbind: "paths" and the prefix "as-needed" need the proxy, which a static export does not have.',
    );
  return {
    ...(await readAppFolder(root)),
    routing: { ...routing, base: "/" },
    basePath: config.basePath ?? "",
    trailingSlash: config.trailingSlash ?? false,
  };
};

const compile = async (generation: Generation): Promise<void> => {
  const config = await resolveConfig({ root: generation.root });
  if (!generation.isDevelopment) return generate(await readProject(config), generation);
  const { project } = await watchProject(config, {
    changed: (changed) => generate(changed, generation),
    failed: (error) => console.error(`[verbind] ${error.message}`),
  });
  await generate(project, generation);
};

/** Both of Next's bundlers get the aliases. */
const withAliases = (config: NextConfig, root: string): NextConfig => {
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
 * Sets Verbind up in `next.config`. It compiles the translations before a build, and watches them in development.
 *
 * @example export default withVerbind(nextConfig, { origin: "https://example.test" });
 */
export const withVerbind =
  (
    nextConfig: NextConfig | ConfigFunction = {},
    { store, root: folder = ".", ...routing }: NextOptions = {},
  ): ConfigFunction =>
  async (phase, context) => {
    const config = await (typeof nextConfig === "function" ? nextConfig(phase, context) : nextConfig);
    const root = resolve(folder);
    if ((phase === DEVELOPMENT || phase === BUILD) && process.env[COMPILED] !== root) {
      const settings = await settingsOf(root, routing, config);
      await compile({ root, settings, store, isDevelopment: phase === DEVELOPMENT });
      process.env[COMPILED] = root;
    }
    return withAliases(config, root);
  };
