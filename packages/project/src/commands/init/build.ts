// Joins a project to the app's build: through the Vite plugin, or else through `verbind compile`.
import { existsSync } from "node:fs";
import { join, posix, resolve } from "node:path";
import type { Project } from "../../model/project.ts";
import { displayPath } from "../../support/display-path.ts";
import { writeCompiled, writeViteTypes } from "../compile/output.ts";
import type { ExistingApp } from "./app.ts";
import type { InitOutcome } from "./outcome.ts";

const PLUGIN_IMPORT = 'import { verbind } from "verbind/vite";';

const VITE_CONFIG = `import { defineConfig } from "vite";
${PLUGIN_IMPORT}

export default defineConfig({ plugins: [verbind()] });
`;

/** Creates the file with the types of the keys, unless it exists. */
export const addTypes = async (app: ExistingApp, project: Project, outcome: InitOutcome): Promise<void> => {
  const { types = `${app.sourceFolder}verbind-env.d.ts` } = project.config;
  if (types && !existsSync(resolve(app.root, types))) {
    await writeViteTypes(project);
    outcome.created.push(displayPath(app.root, resolve(app.root, types)));
  }
};

const setUpVite = async (app: ExistingApp, project: Project, outcome: InitOutcome): Promise<void> => {
  await addTypes(app, project, outcome);
  if (!app.viteConfig) await outcome.create(`vite.config.${app.extension}`, VITE_CONFIG);
  const lacking = [app.viteConfig, app.vitestConfig].flatMap((config) =>
    config && !config.text.includes("verbind/vite") ? config.path : [],
  );
  if (lacking.length === 0) return;
  outcome.steps.push(`Add the plugin to ${lacking.join(" and ")}:\n${PLUGIN_IMPORT}\nplugins: [verbind()]`);
};

/** Compiles the project once, and says how to keep the output up to date. */
export const setUpCompile = async (
  app: ExistingApp,
  project: Project,
  outcome: InitOutcome,
): Promise<void> => {
  const out = `${app.sourceFolder}verbind`;
  if (!existsSync(join(app.root, out, "index.js"))) {
    await writeCompiled(project, join(app.root, out));
    outcome.created.push(`${out}/`);
  }
  outcome.steps.push(
    `Run this before each build, and with --watch while you work:\nverbind compile --out ${out}`,
  );
};

const JEST_STEP =
  "Jest runs no Vite plugin and does not transform Verbind by default. Set it up as Verbind's docs/testing.md shows.";

/** What the app's test runner needs. */
export const testSteps = (app: ExistingApp): string[] => (app.dependencies.has("jest") ? [JEST_STEP] : []);

/** Creates the generated files, and says how to keep them up to date. */
export const setUpBuild = async (app: ExistingApp, project: Project, outcome: InitOutcome): Promise<void> => {
  if (app.takesPlugin) await setUpVite(app, project, outcome);
  else await setUpCompile(app, project, outcome);
  outcome.steps.push(...testSteps(app));
};

/** The specifier with which a file imports `options`. */
export const optionsModuleFor = (app: ExistingApp, file: string): string => {
  if (app.takesPlugin) return "virtual:verbind";
  const path = posix.relative(posix.dirname(file), `${app.sourceFolder}verbind/index.js`);
  return path.startsWith(".") ? path : `./${path}`;
};
