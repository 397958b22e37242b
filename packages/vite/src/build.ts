import { resolve } from "node:path";
import { buildReport, isFatal, type Project, readProject, summarize } from "@verbind/project/internal";
import type { Plugin, ResolvedConfig } from "vite";
import type { ConfigFinder } from "./find-config.ts";
import { type CompiledProject, filter, loadModule, prepare, resolveModule } from "./modules.ts";
import type { SplitBuild } from "./split/split-build.ts";

/** A library, a worker and a bundle in one file cannot count on finding other files beside them. */
const hasSeparateFiles = ({ build, isWorker }: ResolvedConfig): boolean => {
  const outputs = [build.rollupOptions.output ?? []].flat();
  const isOneFile = outputs.some(
    ({ format, inlineDynamicImports, codeSplitting }) =>
      format === "iife" || format === "umd" || inlineDynamicImports || codeSplitting === false,
  );
  return !build.lib && !isWorker && !isOneFile;
};

const splitBuildFor = async (project: Project, vite: ResolvedConfig): Promise<SplitBuild | undefined> => {
  if (!project.config.split || !hasSeparateFiles(vite)) return undefined;
  const { SplitBuild } = await import("./split/split-build.ts");
  return new SplitBuild(project);
};

/** The hooks for one build. */
export const buildHooks = (findConfig: ConfigFinder, vite: ResolvedConfig): Partial<Plugin> => {
  let current: CompiledProject | undefined;
  let split: SplitBuild | undefined;
  return {
    async buildStart() {
      current = await prepare(await readProject(await findConfig()));
      const { project, problems } = current;
      split = await splitBuildFor(project, vite);
      if (project.config.file) this.addWatchFile(project.config.file);
      for (const { path } of project.folders) this.addWatchFile(path);
      for (const { path } of project.assembly.files) this.addWatchFile(resolve(project.config.root, path));
      const fatal = problems.filter((problem) => isFatal(problem, project));
      if (fatal.length) this.error(`The source locale has errors:\n${summarize(fatal).join("\n")}`);
      if (problems.length) this.warn(buildReport(problems, project).join("\n"));
    },

    resolveId: { filter, handler: (id, importer) => resolveModule(current, id, importer) },

    load: {
      filter,
      // A server has its catalogs on disk, and keeps them whole.
      handler: (id, options) =>
        (options?.ssr ? undefined : split?.load(id)) ?? (current && loadModule(current, id, false)),
    },

    async renderChunk(source, chunk, { format, sourcemap }, { chunks }) {
      const code = await split?.render(this, source, chunk, { format, chunks });
      return (
        code && { code: code.toString(), map: sourcemap ? code.generateMap({ hires: "boundary" }) : null }
      );
    },

    async generateBundle({ format }, bundle) {
      const report = await split?.emit(this, bundle, format);
      if (report) vite.logger.info(`\n${report}`);
    },
  };
};
