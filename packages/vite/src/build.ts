import { resolve } from "node:path";
import { buildReport, isFatal, readProject, summarize } from "@verbind/project/internal";
import type { Plugin } from "vite";
import type { ConfigFinder } from "./find-config.ts";
import { type CompiledProject, filter, loadModule, prepare, resolveModule } from "./modules.ts";

/** The hooks for one build. */
export const buildHooks = (findConfig: ConfigFinder): Partial<Plugin> => {
  let current: CompiledProject | undefined;
  return {
    async buildStart() {
      current = await prepare(await readProject(await findConfig()));
      const { project, problems } = current;
      for (const { path } of project.folders) this.addWatchFile(path);
      for (const { path } of project.assembly.files) this.addWatchFile(resolve(project.config.root, path));
      const fatal = problems.filter((problem) => isFatal(problem, project));
      if (fatal.length) this.error(`The source locale has errors:\n${summarize(fatal).join("\n")}`);
      if (problems.length) this.warn(buildReport(problems, project).join("\n"));
    },
    resolveId: { filter, handler: (id, importer) => resolveModule(current, id, importer) },
    load: { filter, handler: (id) => current && loadModule(current, id, false) },
  };
};
