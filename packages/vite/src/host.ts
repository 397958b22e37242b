import type { Project, ResolvedConfig } from "@verbind/project/internal";
import type { ViteDevServer } from "vite";

/** What differs between the plugin in an app's Vite config and the plugin in a framework's module. */
export interface PluginHost {
  /** Whether Alt+click edits text under the dev server. */
  inContext: boolean;
  /** Reads the config. `root` is Vite's. */
  findConfig(root: string): Promise<ResolvedConfig>;
  /** Restarts the dev server when the config file changes. A framework does that itself. */
  restartOnChange?(server: ViteDevServer, file: string): void;
  /** Is called after each change of the translation files, with the resolved ids of the modules that were reloaded. */
  reloaded?(ids: string[], project: Project): void | Promise<void>;
}
