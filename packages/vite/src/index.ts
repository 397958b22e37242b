import { resolve } from "node:path";
import type { Config } from "@verbind/project";
import {
  buildReport,
  type CheckedProblem,
  checkFiles,
  type Compiled,
  compileProject,
  describeProblem,
  isFatal,
  type Project,
  readProject,
  resolveConfig,
  summarize,
  watchProject,
  writeViteTypes,
} from "@verbind/project/internal";
import type { Plugin, ViteDevServer } from "vite";
import { IN_CONTEXT_ID, type InContext, serveInContext } from "./in-context.ts";

const ID = "virtual:verbind";

/** Settings that win over those of `verbind.config.json`. */
export interface VerbindOptions extends Omit<Config, "$schema" | "version"> {
  /** The config file, if it is not in Vite's root. */
  config?: string | undefined;
  /** With `false`, Alt+click under the dev server is left to the app, and edits no text. */
  inContext?: boolean | undefined;
}

/**
 * Serves a project's translation files as `virtual:verbind`: a chunk for each locale and channel, live edits, and types.
 *
 * @example export default defineConfig({ plugins: [verbind()] });
 */
export const verbind = ({ inContext = true, ...options }: VerbindOptions = {}): Plugin => {
  let root: string;
  let compiled: Compiled;
  let server: ViteDevServer | undefined;
  let editing: InContext | undefined;
  let problems: CheckedProblem[] = [];
  /** The error that the overlay shows. */
  let blocker: CheckedProblem | undefined;

  /** It gives the problems that are new. */
  const adopt = async (project: Project): Promise<CheckedProblem[]> => {
    const known = new Set(problems.map(describeProblem));
    const isFirst = !compiled;
    compiled = compileProject(project);
    problems = checkFiles(project);
    const fresh = new Set(problems.filter((problem) => !known.has(describeProblem(problem))));
    // An old fault in a translation is no reason to cover the page.
    const isUrgent = (problem: CheckedProblem): boolean =>
      problem.severity === "error" &&
      (isFatal(problem, project) || problem.code === "invalid-file" || (!isFirst && fresh.has(problem)));
    blocker = problems.find(isUrgent);
    await writeViteTypes(project);
    return [...fresh];
  };

  const showBlocker = (): void => {
    const { hot } = server!.environments.client;
    // An update clears the overlay. If a page's first update finds one, it reloads, so this one comes before any.
    hot.send({ type: "update", updates: [] });
    if (!blocker) return;
    const loc = { file: resolve(root, blocker.file), line: blocker.line ?? 1, column: 1 };
    hot.send({
      type: "error",
      err: { message: describeProblem(blocker), stack: "", plugin: "verbind", id: loc.file, loc },
    });
  };

  const update = async (project: Project): Promise<void> => {
    const before = compiled;
    for (const line of buildReport(await adopt(project), project)) server!.config.logger.warn(line);
    const changed = [...before.chunks]
      .filter(([name, code]) => compiled.chunks.get(name) !== code)
      .map(([name]) => name);
    for (const environment of changed.length || before.main(String) !== compiled.main(String)
      ? Object.values(server!.environments)
      : []) {
      const { moduleGraph } = environment;
      const [main, ...chunks] = [ID, ...changed.map((name) => `${ID}/${name}`)].map((id) =>
        moduleGraph.getModuleById(`\0${id}`),
      );
      for (const module of [...chunks, main])
        if (module) moduleGraph.invalidateModule(module, new Set(), Date.now(), true);
      if (main) await environment.reloadModule(main);
    }
    showBlocker();
  };

  return {
    name: "verbind",
    configResolved(config) {
      root = config.root;
    },

    async configureServer(devServer) {
      server = devServer;
      const config = await resolveConfig({ ...options, root });
      const {
        logger,
        server: { watch },
      } = devServer.config;
      ({ root } = config);
      // Vitest watches nothing in a single run.
      const watcher =
        watch === null
          ? undefined
          : await watchProject(config, { changed: update, failed: (error) => logger.error(error.message) });
      await adopt(watcher?.project ?? (await readProject(config)));
      for (const line of summarize(problems.filter(({ severity }) => severity === "error")))
        logger.warn(line);
      if (inContext && !devServer.config.plugins.some(({ name }) => name.startsWith("vitest")))
        editing = await serveInContext(devServer, config);
      devServer.environments.client.hot.on("connection", () => blocker && showBlocker());
      if (config.file)
        devServer.watcher
          .add(config.file)
          .on("change", (path) => resolve(path) === config.file && devServer.restart());
      devServer.httpServer?.once("close", () => watcher?.close());
    },

    async buildStart() {
      if (server) return;
      const project = await readProject(await resolveConfig({ ...options, root }));
      await adopt(project);
      for (const { path } of project.folders) this.addWatchFile(path);
      for (const { path } of project.assembly.files) this.addWatchFile(resolve(project.config.root, path));
      const fatal = problems.filter((problem) => isFatal(problem, project));
      if (fatal.length) this.error(`The source locale has errors:\n${summarize(fatal).join("\n")}`);
      if (problems.length) this.warn(buildReport(problems, project).join("\n"));
    },

    resolveId: (id) => (id === ID || id.startsWith(`${ID}/`) ? `\0${id}` : undefined),

    load(id) {
      if (id === `\0${IN_CONTEXT_ID}`) return editing?.script;
      if (id === `\0${ID}`) {
        const start = this.environment.config.consumer === "client" ? editing?.start : undefined;
        return compiled.main((name) => `${ID}/${name}`, !!server) + (start ?? "");
      }
      return id.startsWith(`\0${ID}/`)
        ? (compiled.chunks.get(id.slice(ID.length + 2)) ?? "export default {};")
        : undefined;
    },
  };
};
