import type { Config, ProjectOptions, ResolvedConfig } from "../../config/config.ts";
import { resolveConfig } from "../../config/load.ts";
import type { Project } from "../../model/project.ts";
import { readProject } from "../../model/read.ts";
import { displayPath } from "../../support/display-path.ts";
import { ProjectError } from "../../support/error.ts";
import { type ExistingApp, type Framework, innerAppOf, type LibraryName, libraryOf, readApp } from "./app.ts";
import { setUpBuild, testSteps } from "./build.ts";
import {
  defaultFolderOf,
  findLibraryTranslations,
  findTranslations,
  likeliestFolders,
} from "./find-translations.ts";
import type { AppMove } from "./move.ts";
import { addStore } from "./new-store.ts";
import { type ChangedFile, InitOutcome } from "./outcome.ts";
import { addSettings, definedSettings, type InitSettings } from "./settings.ts";
import { type ExistingSite, findSite, type SiteName } from "./site.ts";
import { upgradeSteps } from "./versions.ts";

/** What `verbind init` has found, created and changed. */
export interface Setup {
  /** Absent if the app uses another library, and has no translation files. Nothing is created then. */
  project: Project | undefined;
  framework: Framework | undefined;
  site: SiteName | undefined;
  /** The library that the app moves from. */
  library: LibraryName | undefined;
  created: string[];
  changed: ChangedFile[];
  /** What is left to do by hand. */
  steps: string[];
}

const SAMPLE = '{\n  "hello": "Hello, {name}!"\n}\n';

/** The value of `dir` for some folders. The usual folder needs none. */
const dirFor = async (folders: string[], config: ResolvedConfig): Promise<Config["dir"]> => {
  if (folders.length > 1) return folders;
  return folders[0] === (await defaultFolderOf(config)) ? undefined : folders[0];
};

/** The settings that the command's flags give. */
const flagsOf = (options: ProjectOptions, config: ResolvedConfig): InitSettings => {
  const { sourceLocale, syntax, defaultChannel } = options;
  const dir = typeof options.dir === "string" ? displayPath(config.root, config.dir as string) : undefined;
  return definedSettings({ dir, sourceLocale, syntax, defaultChannel });
};

/** The config as it is once it has these settings. Those that it has already win. */
const withSettings = (config: ResolvedConfig, settings: InitSettings): ResolvedConfig => ({
  ...definedSettings(settings),
  ...config,
});

/** What each kind of set-up starts from. */
interface InitContext {
  app: ExistingApp;
  site: ExistingSite | undefined;
  config: ResolvedConfig;
  flags: InitSettings;
  outcome: InitOutcome;
}

/** Throws if `init` is run above the apps that the translations belong to, as at the root of a monorepo. */
const checkIsAppFolder = ({ root, framework }: ExistingApp, folders: string[]): void => {
  if (framework) return;
  const apps = new Set(folders.flatMap((folder) => innerAppOf(root, folder) ?? []));
  if (apps.size === 0) return;
  throw new ProjectError(
    `This folder is not an app, but its translations belong to one: ${[...apps].join(", ")}. Run verbind init there. To set this folder up anyway, name its translations with --dir.`,
  );
};

/** An app that Vite builds gets its text split. One that already uses Verbind keeps its way of loading. */
const splitSetting = ({ app, site, config }: InitContext): InitSettings => {
  const isBuiltByVite = site ? site.name === "Nuxt" : app.takesPlugin;
  const usesVerbind = config.file || (site?.config ?? app.viteConfig)?.text.includes("verbind/");
  return isBuiltByVite && !usesVerbind ? { split: true } : {};
};

const setUpNewApp = async (context: InitContext): Promise<Project> => {
  const { app, site, config, flags, outcome } = context;
  const folders = config.dir ? [] : await findTranslations(config);
  if (!site) checkIsAppFolder(app, folders);
  if (!config.dir && folders.length === 0) {
    const folder = site?.name === "Nuxt" ? "locales" : `${app.sourceFolder}locales`;
    await outcome.create(`${folder}/${config.sourceLocale ?? "en"}.json`, SAMPLE);
    folders.push(folder);
  }
  const settings = { dir: await dirFor(folders, config), ...flags, ...splitSetting(context) };
  const project = await readProject(withSettings(config, settings));
  await addSettings(config, settings, outcome);
  if (site) {
    // It loads the parser, which other new apps do not need.
    const { setUpSite } = await import("./site-set-up.ts");
    await setUpSite(app, site, project, outcome);
    outcome.steps.push(...testSteps(app));
  } else {
    await setUpBuild(app, project, outcome);
    await addStore(app, outcome);
  }
  return project;
};

const moveApp = async (
  { app, config, flags, outcome }: InitContext,
  move: AppMove,
): Promise<Project | undefined> => {
  const found = config.dir ? [] : await findLibraryTranslations(config);
  const folders = await likeliestFolders(found, config, move.setUpFile);
  if (!config.dir && folders.length === 0) {
    outcome.steps.push(move.stepWithoutFiles);
    return undefined;
  }
  const dir = await dirFor(folders, config);
  const sourceLocale = await move.sourceLocaleIn(withSettings(config, { dir }));
  const settings = { dir, sourceLocale, ...move.settings, ...flags };
  const project = await readProject(withSettings(config, settings));
  await addSettings(config, settings, outcome);
  await setUpBuild(app, project, outcome);
  if (found.length > 1)
    outcome.steps.push(
      `These folders hold translations: ${found.join(", ")}. Verbind reads ${folders.join(", ")}.\nIf that is wrong, change dir in the config. If your app merges several folders, move their texts into one.`,
    );
  outcome.steps.push(...move.stepsFor(project));
  return project;
};

/** The move from the app's library, if its code uses one. The parser is loaded only now. */
const findMove = async (app: ExistingApp, config: ResolvedConfig): Promise<AppMove | undefined> => {
  const library = config.compat ?? libraryOf(app);
  if (!library) return undefined;
  const { planMove } = await import("./move.ts");
  return planMove(app, library);
};

/** Sets a project up with the files that it lacks. Of those that exist, it changes only the config of Next.js or Nuxt. */
export const init = async (options: ProjectOptions): Promise<Setup> => {
  const config = await resolveConfig(options);
  const app = readApp(config.root);
  const outcome = new InitOutcome(config.root);
  const site = findSite(app);
  const context = { app, site, config, flags: flagsOf(options, config), outcome };
  const move = await findMove(app, config);
  const project = move ? await moveApp(context, move) : await setUpNewApp(context);
  const steps = [...upgradeSteps(app), ...outcome.steps];
  const { created, changed } = outcome;
  return {
    project,
    framework: app.framework,
    site: site?.name,
    library: move?.library,
    created,
    changed,
    steps,
  };
};
