import {
  buildReport,
  type Compiled,
  describeProblem,
  type Project,
  readProject,
  summarize,
  type Watcher,
  watchProject,
} from "@verbind/project/internal";
import type { DevEnvironment, Plugin, ViteDevServer } from "vite";
import type { PluginHost } from "./host.ts";
import { IN_CONTEXT_ID, type InContext, serveInContext } from "./in-context.ts";
import {
  chunkId,
  type CompiledProject,
  loadModule,
  MAIN_ID,
  prepare,
  resolvedId,
  resolveModule,
} from "./modules.ts";
import { ErrorOverlay } from "./overlay.ts";

/** Vite 5 has no environments. Its server has one graph of modules, with the same methods. */
const environmentsOf = (server: ViteDevServer): DevEnvironment[] =>
  server.environments ? Object.values(server.environments) : [server as unknown as DevEnvironment];

/** The resolved ids of the modules to load again, if anything has changed. The main module is the first. */
const changedIds = (before: Compiled, after: Compiled): string[] => {
  const changed = [...before.chunks.keys()].filter(
    (name) => after.chunks.get(name) !== before.chunks.get(name),
  );
  if (changed.length === 0 && before.main(chunkId, true) === after.main(chunkId, true)) return [];
  return [MAIN_ID, ...changed.map(chunkId)].map(resolvedId);
};

/** Sends the modules that have changed to the pages, and to code that runs on the server. */
const reloadModules = async (server: ViteDevServer, ids: string[]): Promise<void> => {
  for (const environment of environmentsOf(server)) {
    const { moduleGraph } = environment;
    const [main, ...chunks] = ids.map((id) => moduleGraph.getModuleById(id));
    for (const module of [...chunks, main]) {
      if (module) moduleGraph.invalidateModule(module, new Set(), Date.now(), true);
    }
    if (main) await environment.reloadModule(main);
  }
};

/** The hooks for one dev server, which may be Vitest's. */
export const serverHooks = (host: PluginHost): Partial<Plugin> => {
  let current: CompiledProject | undefined;
  let watcher: Watcher | undefined;
  let editing: InContext | undefined;

  return {
    async configureServer(server) {
      const { logger, plugins, root } = server.config;
      const config = await host.findConfig(root);
      const overlay = new ErrorOverlay(server);

      const changed = async (project: Project): Promise<void> => {
        // A file may change before the first reading has been compiled.
        const before = current ?? (await first);
        current = await prepare(project);
        const known = new Set(before.problems.map(describeProblem));
        const newProblems = current.problems.filter((problem) => !known.has(describeProblem(problem)));
        for (const line of buildReport(newProblems, project)) logger.warn(line);
        const ids = changedIds(before.compiled, current.compiled);
        await reloadModules(server, ids);
        await host.reloaded?.(ids, project);
        overlay.update(current, newProblems);
      };
      // Vitest watches nothing in a single run.
      if (server.config.server.watch !== null)
        watcher = await watchProject(config, { changed, failed: (error) => logger.error(error.message) });
      const first = prepare(watcher?.project ?? (await readProject(config)));
      current = await first;

      const errors = current.problems.filter(({ severity }) => severity === "error");
      for (const line of summarize(errors)) logger.warn(line);
      overlay.update(current, []);
      if (config.file) host.restartOnChange?.(server, config.file);
      if (host.inContext && !plugins.some(({ name }) => name.startsWith("vitest")))
        editing = await serveInContext(server, config);
    },

    resolveId: (id, importer) => resolveModule(current, id, importer),

    load(id, options) {
      if (id === resolvedId(IN_CONTEXT_ID)) return editing?.script;
      const code = current && loadModule(current, id, true);
      const startsEditor = id === resolvedId(MAIN_ID) && !options?.ssr;
      return editing && startsEditor ? `${code}${editing.start}` : code;
    },

    // Vite calls this when the server closes, also in middleware mode.
    closeBundle: () => watcher?.close(),
  };
};
