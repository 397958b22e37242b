import { existsSync } from "node:fs";
import { writeFile } from "node:fs/promises";
import { join, relative, resolve } from "node:path";
import {
  buildReport,
  checkBuild,
  HEADER,
  isFatal,
  type Project,
  ProjectError,
  summarize,
  updateGenerated,
  writeClientKeys,
  writeCompiled,
  writeViteTypes,
} from "@verbind/project/internal";
import type { AppSettings } from "../settings.ts";

/** The folder of the generated modules, in the app's root. Next.js does not watch `node_modules`, and empties `.next`. */
export const OUT = ".verbind";

/** The modules that the app's code imports by an alias, with their files in `OUT`. The browser gets only the first. */
export const MODULES = { "#verbind/app": "app.js", "#verbind/keys": "keys.js" };

/** What the generated modules are made from, besides the translations. */
export interface Generation {
  root: string;
  settings: AppSettings;
  /** The app's module with further options for the store. */
  store: string | undefined;
  isDevelopment: boolean;
}

const storeSpecifier = (root: string, store: string): string => {
  const path = resolve(root, store);
  if (!existsSync(path))
    throw new ProjectError(`withVerbind: the option "store" names ${path}, which does not exist.`);
  return relative(join(root, OUT), path).replaceAll("\\", "/");
};

const appModule = ({
  root,
  settings,
  store,
}: Generation): string => `${HEADER}import { options as compiled } from "./index.js";
${store ? `import own from ${JSON.stringify(storeSpecifier(root, store))};` : "const own = {};"}

export const options = { ...compiled, ...own, providers: [...compiled.providers, ...(own.providers ?? [])] };
export const settings = ${JSON.stringify(settings, null, 2)};
`;

/** Code changes all the time in development, so it is not scanned there. */
const keysModule = ({ isDevelopment }: Generation): string =>
  HEADER +
  (isDevelopment
    ? "export const clientKeys = undefined;\n"
    : 'export { clientKeys } from "./client-keys.js";\n');

/** Writes the module with the store's options and the app's settings. */
export const writeAppModule = async (generation: Generation): Promise<void> => {
  await updateGenerated(join(generation.root, OUT, MODULES["#verbind/app"]), appModule(generation));
};

/** Writes the catalogs, the types and the app's modules. Errors in the source locale fail a build, and are logged in development. */
export const generate = async (project: Project, generation: Generation): Promise<void> => {
  const out = join(generation.root, OUT);
  const problems = await checkBuild(project);
  const fatal = problems.filter((problem) => isFatal(problem, project));
  if (fatal.length && !generation.isDevelopment)
    throw new ProjectError(`The source locale has errors:\n${summarize(fatal).join("\n")}`);
  for (const line of buildReport(problems, project)) console.warn(`[verbind] ${line}`);

  await writeCompiled(project, out);
  await writeViteTypes(project);
  if (!generation.isDevelopment) await writeClientKeys(project, out);
  await writeAppModule(generation);
  await updateGenerated(join(out, MODULES["#verbind/keys"]), keysModule(generation));
  if (!existsSync(join(out, ".gitignore"))) await writeFile(join(out, ".gitignore"), "*\n");
};
