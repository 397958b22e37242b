import { resolve } from "node:path";
import type { Config } from "@verbind/project";
import type { Plugin, ViteDevServer } from "vite";
import { findProjectConfig } from "./find-config.ts";
import { createPlugin } from "./plugin.ts";

/** Settings that win over those of `verbind.config.json`. */
export interface VerbindOptions extends Omit<Config, "$schema" | "version"> {
  /** The config file, if it is not in Vite's root or a folder above it. */
  config?: string | undefined;
  /** With `false`, Alt+click under the dev server is left to the app, and edits no text. */
  inContext?: boolean | undefined;
}

const restartOnChange = (server: ViteDevServer, file: string): void => {
  server.watcher.add(file).on("change", (path) => resolve(path) === file && server.restart());
};

/**
 * Serves a project's translation files as `virtual:verbind`: a chunk for each locale and channel, live edits, and types.
 *
 * @example export default defineConfig({ plugins: [verbind()] });
 */
export const verbind = ({ inContext = true, ...options }: VerbindOptions = {}): Plugin =>
  createPlugin({ inContext, findConfig: (root) => findProjectConfig(root, options), restartOnChange });
