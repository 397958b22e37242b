import { resolve } from "node:path";
import { createI18n } from "@verbind/core";
import { ProjectError, readProject, resolveConfig } from "@verbind/project/internal";
import { createRouting, type RoutingOptions } from "@verbind/routing";
import type { NextConfig } from "next";
import type { AppSettings } from "../settings.ts";
import { readAppFolder } from "./app-folder.ts";
import { generate } from "./generate.ts";
import { withAliases, withJestTransform, withoutRouteGuessing } from "./next-config.ts";
import { setUpWarnings } from "./set-up-warnings.ts";
import { watch } from "./watch.ts";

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
const TEST = "phase-test";

/** Next.js loads its config again in its workers. They inherit this variable, which names the app that is compiled. */
const COMPILED = "VERBIND_COMPILED_APP";

const needsRewrites = ({ paths, prefix }: RoutingOptions): boolean =>
  Boolean(paths) || prefix === "as-needed";

/** Invalid options fail now, and not at the first request. */
const checkOptions = (routing: RoutingOptions, config: NextConfig): void => {
  createRouting(createI18n(), routing);
  if (config.output === "export" && needsRewrites(routing))
    throw new ProjectError(
      'withVerbind: "paths" and the prefix "as-needed" need the proxy, which a static export does not have.',
    );
};

/** Reads the app's settings from its config and its folders, and warns of mistakes in its set-up. */
const readSettings = async (
  root: string,
  routing: RoutingOptions,
  config: NextConfig,
): Promise<AppSettings> => {
  checkOptions(routing, config);
  const app = await readAppFolder(root);
  for (const warning of setUpWarnings(app, { root, routing, config })) console.warn(`[verbind] ${warning}`);
  return {
    ...app.urls,
    routing: { ...routing, base: "/" },
    basePath: config.basePath ?? "",
    trailingSlash: config.trailingSlash ?? false,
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
    if (phase === TEST) return withJestTransform(config);
    const root = resolve(folder);
    if ((phase === DEVELOPMENT || phase === BUILD) && process.env[COMPILED] !== root) {
      const settings = await readSettings(root, routing, config);
      const generation = { root, settings, store, isDevelopment: phase === DEVELOPMENT };
      if (generation.isDevelopment) await watch(generation);
      else await generate(await readProject(await resolveConfig({ root })), generation);
      process.env[COMPILED] = root;
    }
    const aliased = withAliases(config, root);
    return needsRewrites(routing) ? withoutRouteGuessing(aliased, context.defaultConfig) : aliased;
  };
