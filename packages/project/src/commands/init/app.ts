// What `init` learns of an app from its package.json and its Vite config. Neither is run.
import { existsSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import type { Config } from "../../config/config.ts";
import { ProjectError } from "../../support/error.ts";

/** The frameworks that have an adapter. */
export type Framework = "react" | "vue" | "lit";

/** The libraries that have a layer. */
export type LibraryName = NonNullable<Config["compat"]>;

/** A config of the app's build or of its tests. */
export interface ToolConfig {
  path: string;
  text: string;
}

/** An app as it was before `init` ran. */
export interface ExistingApp {
  root: string;
  /** The version range of each dependency. */
  dependencies: Map<string, string>;
  framework: Framework | undefined;
  /** Whether the app has Vite, in a version that Verbind's plugin supports. */
  takesPlugin: boolean;
  viteConfig: ToolConfig | undefined;
  /** Vitest's config, if it is used in place of Vite's and does not build on it. */
  vitestConfig: ToolConfig | undefined;
  /** `src/`, or empty if the app has no such folder. */
  sourceFolder: string;
  extension: "ts" | "js";
}

const OLDEST_VITE = 5;

/** The first of these paths that exists. */
export const firstExisting = (root: string, paths: string[]): string | undefined =>
  paths.find((path) => existsSync(join(root, path)));

const readManifest = (path: string): Record<string, any> => {
  if (!existsSync(path)) return {};
  try {
    return { ...JSON.parse(readFileSync(path, "utf8").trim() || "{}") };
  } catch (error) {
    throw new ProjectError(`${path} cannot be read: ${(error as Error).message}`);
  }
};

const installedVersion = (folder: string, name: string): string | undefined => {
  const { version } = readManifest(join(folder, "node_modules", name, "package.json"));
  if (version || dirname(folder) === folder) return version;
  return installedVersion(dirname(folder), name);
};

/** The numbers of a dependency's version. If it is not installed, the lowest version of its range counts. */
const versionOf = (
  { root, dependencies }: Pick<ExistingApp, "root" | "dependencies">,
  name: string,
): number[] => {
  const version = installedVersion(root, name) ?? dependencies.get(name) ?? "";
  return (version.match(/\d+/g) ?? []).map(Number);
};

/** Whether a dependency is known to have at least this version. */
export const hasVersion = (app: ExistingApp, name: string, major: number, minor = 0): boolean => {
  const [ownMajor = 0, ownMinor = 0] = versionOf(app, name);
  return ownMajor === major ? ownMinor >= minor : ownMajor > major;
};

/** Whether a dependency is known to be older than this version. A range may give any minor version. */
export const isOlderThan = (app: ExistingApp, name: string, major: number, minor: number): boolean => {
  if (installedVersion(app.root, name)) return !hasVersion(app, name, major, minor);
  const rangeMajor = /^[~^]?(\d+)[\w.-]*$/.exec(app.dependencies.get(name) ?? "")?.[1];
  return rangeMajor !== undefined && Number(rangeMajor) < major;
};

const configNamesOf = (tool: string): string[] =>
  ["ts", "mts", "js", "mjs", "cts", "cjs"].map((extension) => `${tool}.config.${extension}`);

/** The first of these configs that exists. */
export const readToolConfig = (root: string, paths: string[]): ToolConfig | undefined => {
  const path = firstExisting(root, paths);
  return path ? { path, text: readFileSync(join(root, path), "utf8") } : undefined;
};

const readVitestConfig = (root: string): ToolConfig | undefined => {
  const config = readToolConfig(root, configNamesOf("vitest"));
  return config && /["'](\.\/)?vite\.config\b/.test(config.text) ? undefined : config;
};

/** The configs that scripts name, as in `vite build --config config/vite.js`. */
const viteConfigsIn = (scripts: Record<string, string> = {}): string[] =>
  Object.values(scripts).flatMap(
    (script) => /(?<![\w-])vite [^&|;]*?(?:--config|-c)[ =](?:\.\/)?(\S+)/.exec(script)?.[1] ?? [],
  );

/** Looks at the app in a folder. */
export const readApp = (root: string): ExistingApp => {
  const manifest = readManifest(join(root, "package.json"));
  const groups = ["peerDependencies", "optionalDependencies", "devDependencies", "dependencies"];
  const dependencies = new Map(groups.flatMap((group) => Object.entries<string>(manifest[group] ?? {})));
  const viteConfig = readToolConfig(root, [...configNamesOf("vite"), ...viteConfigsIn(manifest["scripts"])]);
  const hasVite = !!viteConfig || dependencies.has("vite");
  const [viteMajor = OLDEST_VITE] = versionOf({ root, dependencies }, "vite");
  return {
    root,
    dependencies,
    framework: (["vue", "react", "lit"] as const).find((name) => dependencies.has(name)),
    takesPlugin: hasVite && viteMajor >= OLDEST_VITE,
    viteConfig,
    vitestConfig: readVitestConfig(root),
    sourceFolder: existsSync(join(root, "src")) ? "src/" : "",
    extension: existsSync(join(root, "tsconfig.json")) ? "ts" : "js",
  };
};

/** Whether the app's build is sure to take a top-level `await`. Vite's default target does from version 7 on. */
export const buildsTopLevelAwait = (app: ExistingApp): boolean => {
  const config = app.viteConfig?.text ?? "";
  const targets = [...config.matchAll(/\btarget:\s*(\[|["'](?:es|modules|chrome|safari|firefox|edge)\w*)/gi)];
  if (targets.length === 0) return app.takesPlugin && hasVersion(app, "vite", 7);
  return targets.every(([target]) => /es(next|202[2-9])$/i.test(target));
};

/** The commands with which the app's package manager adds and removes a package. */
export const packageCommandsOf = ({ root }: ExistingApp): { add: string; remove: string } => {
  const lock = firstExisting(root, ["pnpm-lock.yaml", "yarn.lock", "bun.lock", "bun.lockb"]);
  const tool = lock && /^[a-z]+/.exec(lock)?.[0];
  return tool
    ? { add: `${tool} add`, remove: `${tool} remove` }
    : { add: "npm install", remove: "npm uninstall" };
};

/** The folder of the app that a path lies in, if that app is below the root, as in a monorepo. */
export const innerAppOf = (root: string, path: string): string | undefined => {
  if (dirname(path) === path) return undefined;
  const inner = readApp(join(root, path));
  return inner.framework || inner.dependencies.has("nuxt") ? path : innerAppOf(root, dirname(path));
};

/** The library that the app translates with, if it has a layer. */
export const libraryOf = ({ dependencies }: ExistingApp): LibraryName | undefined => {
  if (dependencies.has("vue-i18n")) return "vue-i18n";
  return dependencies.has("i18next") || dependencies.has("react-i18next") ? "i18next" : undefined;
};
