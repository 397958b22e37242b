// Sets `verbind/next` up.
import type { Project } from "../../model/project.ts";
import type { ExistingApp } from "./app.ts";
import { addTypes } from "./build.ts";
import { NEXT_CHANGE } from "./next-config.ts";
import { addProxy } from "./next-proxy.ts";
import type { NextRoutes } from "./next-routes.ts";
import { pageSteps } from "./next-steps.ts";
import type { InitOutcome } from "./outcome.ts";
import { configureSite, parseConfig } from "./site-config.ts";
import type { ExistingSite } from "./site.ts";
import { type AppSources, namesImportedFrom } from "./sources.ts";

/** Wraps the config, and creates the types and the proxy. The pages and layouts are left to the user. */
export const setUpNext = async (
  app: ExistingApp & { routes: NextRoutes; sources: AppSources },
  site: ExistingSite,
  project: Project,
  outcome: InitOutcome,
): Promise<void> => {
  await addTypes(app, project, outcome);
  const isWrapped = await configureSite(app, site, NEXT_CHANGE, outcome);
  const hasProvider = [...app.sources.values()].some((text) =>
    namesImportedFrom(text, [site.entry]).includes("I18nProvider"),
  );
  const nextApp = { ...app, config: parseConfig(site), isWrapped, hasProvider };
  await addProxy(nextApp, outcome);
  outcome.steps.push(...pageSteps(nextApp));
};
