// Recognizes the frameworks that Verbind sets up through their own config.
import {
  type ExistingApp,
  firstExisting,
  hasVersion,
  isOlderThan,
  readToolConfig,
  type ToolConfig,
} from "./app.ts";

/** The frameworks that have an integration, by the name that users know. */
export type SiteName = "Next.js" | "Nuxt";

/** An app on one of those frameworks. */
export interface ExistingSite {
  name: SiteName;
  config: ToolConfig | undefined;
  /** Verbind's entry for the framework, which the config names once it is set up. */
  entry: string;
  /** The oldest version that this entry supports, if the app's is older. */
  missingVersion: string | undefined;
}

interface SiteKind {
  name: SiteName;
  dependency: string;
  major: number;
  minor: number;
  /** In the order in which the framework looks for them. */
  configs: string[];
  /** An app without a config has one of these. A library for the framework has none. */
  routes: string[];
}

const withExtensions = (bases: string[], extensions: string[]): string[] =>
  bases.flatMap((base) => extensions.map((extension) => `${base}.${extension}`));

const KINDS: SiteKind[] = [
  {
    name: "Next.js",
    dependency: "next",
    major: 16,
    minor: 3,
    configs: withExtensions(["next.config"], ["js", "mjs", "ts", "mts"]),
    routes: ["app", "pages", "src/app", "src/pages"],
  },
  {
    name: "Nuxt",
    dependency: "nuxt",
    major: 4,
    minor: 0,
    configs: withExtensions(
      ["nuxt.config", ".config/nuxt", ".config/nuxt.config"],
      ["js", "ts", "mjs", "cjs", "mts", "cts"],
    ),
    routes: ["app", "app.vue", "pages"],
  },
];

/** A Vite app may depend on `next` only because a library asks for it, so it takes both signs. */
const isSite = (app: ExistingApp, { dependency, configs, routes }: SiteKind): boolean => {
  const hasDependency = app.dependencies.has(dependency);
  const hasConfig = !!firstExisting(app.root, configs);
  if (app.viteConfig) return hasDependency && hasConfig;
  return hasConfig || (hasDependency && !!firstExisting(app.root, routes));
};

/** `create-next-app` pins the version, so the minor version is known before anything is installed. */
const isTooOld = (app: ExistingApp, { dependency, major, minor }: SiteKind): boolean => {
  const isPinned = /^~?\d+\.\d+[\w.-]*$/.test(app.dependencies.get(dependency) ?? "");
  return isPinned ? !hasVersion(app, dependency, major, minor) : isOlderThan(app, dependency, major, minor);
};

/** The framework that an app is built with, if it has an integration. */
export const findSite = (app: ExistingApp): ExistingSite | undefined => {
  const kind = KINDS.find((each) => isSite(app, each));
  if (!kind) return undefined;
  const version = kind.minor ? `${kind.major}.${kind.minor}` : `${kind.major}`;
  return {
    name: kind.name,
    config: readToolConfig(app.root, kind.configs),
    entry: `verbind/${kind.dependency}`,
    missingVersion: isTooOld(app, kind) ? version : undefined,
  };
};
