import { ProjectError } from "@verbind/project/internal";
import type { Plugin, ResolvedConfig } from "vite";
import { buildHooks } from "./build.ts";
import { keepInServerBundle } from "./compat.ts";
import { serverHooks } from "./dev-server.ts";
import type { PluginHost } from "./host.ts";

const NAME = "verbind";

/** Vite tells plugins its version only from 7 on. `worker.plugins` became a function in 5. */
const checkVersion = ({ worker }: ResolvedConfig): void => {
  if (typeof worker?.plugins === "function") return;
  throw new ProjectError(
    'The Verbind plugin needs Vite 5 or later. Remove it, run "verbind compile --out src/verbind", and import options from that folder instead of "virtual:verbind".',
  );
};

const positionIn = (plugins: readonly Plugin[]): number => {
  const [position = -1, second] = plugins.flatMap(({ name }, index) => (name === NAME ? index : []));
  if (second === undefined) return position;
  throw new ProjectError(
    'verbind() is in the Vite config twice. Keep one. For several folders of translations, list them in its setting "dir".',
  );
};

/** The plugin, for an app's Vite config or for a framework's module. */
export const createPlugin = (host: PluginHost): Plugin => {
  const plugin: Plugin = {
    name: NAME,
    // With `compat`, it must see an import before Vite finds the package of that name.
    enforce: "pre",

    async config({ root = "." }) {
      // A fault in the config is reported when the server or the build starts.
      const config = await host.findConfig(root).catch(() => undefined);
      return config && keepInServerBundle(config);
    },

    // Frameworks give one plugin object to several servers and builds, and in Vite 5 a hook cannot tell which of them
    // is calling. So each resolved config gets a copy of the plugin, with a state of its own.
    configResolved(vite) {
      checkVersion(vite);
      const plugins = vite.plugins as Plugin[];
      const position = positionIn(plugins);
      const hooks =
        vite.command === "serve" ? serverHooks(host) : buildHooks(() => host.findConfig(vite.root), vite);
      plugins[position] = { ...plugin, ...hooks };
    },
  };
  return plugin;
};
