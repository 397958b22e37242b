// The virtual modules, which a build and the dev server both serve.
import {
  checkBuild,
  type CheckedProblem,
  type Compiled,
  compileProject,
  type Project,
  writeViteTypes,
} from "@verbind/project/internal";
import { isReplacedImport, layerModule, REPLACED_NAMES } from "./compat.ts";

/** The module that exports `options`. The ids of the others begin with it. */
export const MAIN_ID = "virtual:verbind";

/**
 * Each replaced package has an id of its own, so that a test can mock one and keep the other. No catalog's chunk has a
 * dot in its name.
 */
const LAYER_PREFIX = `${MAIN_ID}/compat.layer/`;

/** The ids that the hooks need to see. With this filter, a bundler in native code skips them for all other modules. */
export const filter = { id: RegExp(`^\0?${MAIN_ID}|^(${REPLACED_NAMES.join("|")})$`) };

/** A project as it was when its files were last read. */
export interface CompiledProject {
  project: Project;
  compiled: Compiled;
  problems: CheckedProblem[];
}

/** Compiles and checks a project, and writes its types. */
export const prepare = async (project: Project): Promise<CompiledProject> => {
  const problems = await checkBuild(project);
  await writeViteTypes(project);
  let compiled: Compiled | undefined;
  return {
    project,
    problems,
    // A split build never asks for whole catalogs.
    get compiled() {
      compiled ??= compileProject(project);
      return compiled;
    },
  };
};

/** The id by which a catalog, or a list of catalogs, is imported. */
export const chunkId = (name: string): string => `${MAIN_ID}/${name}`;

/** The id under which Vite knows a virtual module. */
export const resolvedId = (id: string): string => `\0${id}`;

/** The resolved id for an import, if the import is of one of these modules. */
export const resolveModule = (
  current: CompiledProject | undefined,
  id: string,
  importer: string | undefined,
): string | undefined => {
  if (id === MAIN_ID || id.startsWith(`${MAIN_ID}/`)) return resolvedId(id);
  const isReplaced = current && isReplacedImport(current.project.config, id, importer);
  return isReplaced ? resolvedId(LAYER_PREFIX + id) : undefined;
};

/** The code for a resolved id, if it is one of these modules. With `isHot`, the main module takes Vite's updates. */
export const loadModule = (current: CompiledProject, id: string, isHot: boolean): string | undefined => {
  if (id === resolvedId(MAIN_ID)) return current.compiled.main(chunkId, isHot);
  if (id.startsWith(resolvedId(LAYER_PREFIX))) return layerModule(current.project.config);
  const prefix = resolvedId(`${MAIN_ID}/`);
  if (!id.startsWith(prefix)) return undefined;
  const name = id.slice(prefix.length);
  const { compiled } = current;
  return compiled.chunks.get(name) ?? compiled.lists(chunkId).get(name) ?? "export default {};";
};
