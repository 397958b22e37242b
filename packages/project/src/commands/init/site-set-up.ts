// Chooses between a framework's integration and `verbind compile`.
import type { Project } from "../../model/project.ts";
import type { ExistingApp } from "./app.ts";
import { setUpCompile } from "./build.ts";
import { readNextRoutes } from "./next-routes.ts";
import { setUpNext } from "./next.ts";
import { hasOtherBuilder, setUpNuxt } from "./nuxt.ts";
import type { InitOutcome } from "./outcome.ts";
import { isConfigured } from "./site-config.ts";
import type { ExistingSite } from "./site.ts";
import { namesImportedFrom, readSources } from "./sources.ts";

/** Joins a project to a Next.js or Nuxt app, or says why that takes `verbind compile`. */
export const setUpSite = async (
  app: ExistingApp,
  site: ExistingSite,
  project: Project,
  outcome: InitOutcome,
): Promise<void> => {
  const { name, entry, missingVersion } = site;
  const sources = await readSources(app.root);
  const storeFile = [...sources].find(([, text]) =>
    namesImportedFrom(text, ["verbind"]).includes("createI18n"),
  )?.[0];

  const compileInstead = async (reason: string): Promise<void> => {
    outcome.steps.push(`${reason}\nThe steps below use verbind compile instead.`);
    await setUpCompile(app, project, outcome);
    if (storeFile) return;
    outcome.steps.push(
      `Create a store with the options from ${app.sourceFolder}verbind/index.js, and fork it for each request, as Verbind's docs/server.md shows.`,
    );
  };

  if (missingVersion)
    return compileInstead(
      `${entry} needs ${name} ${missingVersion} or later, and your app has an older version. Upgrade, and run this command again.`,
    );
  if (name === "Nuxt" && hasOtherBuilder(site))
    return compileInstead(`${entry} needs Nuxt's Vite builder, and your app has another.`);
  const routes = name === "Next.js" ? await readNextRoutes(app.root) : undefined;
  if (name === "Next.js" && !routes)
    return compileInstead(`${entry} needs the App Router, and your app has only the Pages Router.`);
  if (storeFile && !isConfigured(site)) {
    outcome.steps.push(
      `${storeFile} creates a store, so ${entry} was not set up. To use it instead, remove that store and any output of verbind compile, and run this command again.`,
    );
    return;
  }
  if (routes) await setUpNext({ ...app, routes, sources }, site, project, outcome);
  else await setUpNuxt(app, site, outcome);
};
