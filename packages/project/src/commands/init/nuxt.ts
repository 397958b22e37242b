// Sets `verbind/nuxt` up.
import { type ExistingApp, firstExisting } from "./app.ts";
import { hasString, valuesOfProperty } from "./config-script.ts";
import { NUXT_CHANGE } from "./nuxt-config.ts";
import type { InitOutcome } from "./outcome.ts";
import { configureSite, isConfigured, parseConfig } from "./site-config.ts";
import type { ExistingSite } from "./site.ts";

const OTHER_MODULES = ["@nuxtjs/i18n", "nuxt-i18n-micro"];

const MIDDLEWARE_FOLDERS = ["app/middleware", "middleware", "src/middleware", "server/middleware"];

const PATHS_STEP =
  "With verbind/nuxt, each page has its language in the URL: /admin becomes /en/admin.\nCheck the middleware and route rules that compare paths, as Verbind's docs/nuxt.md shows.";

/** The module that localizes the app now. A layer may add it without the app's own config naming it. */
const otherModuleOf = (app: ExistingApp, site: ExistingSite): string | undefined => {
  const config = parseConfig(site);
  return OTHER_MODULES.find((name) => app.dependencies.has(name) || (config && hasString(config, name)));
};

const mayComparePaths = (app: ExistingApp, site: ExistingSite): boolean => {
  const config = parseConfig(site);
  const hasRules = !!config && valuesOfProperty(config, "routeRules").length > 0;
  return hasRules || !!firstExisting(app.root, MIDDLEWARE_FOLDERS);
};

/** Whether a Nuxt app is built with webpack or Rspack. */
export const hasOtherBuilder = (site: ExistingSite): boolean => {
  const config = parseConfig(site);
  if (!config) return false;
  return valuesOfProperty(config, "builder").some((value) => /webpack|rspack/.test(config.textOf(value)));
};

/** Adds the module to the config. The module writes the types itself. */
export const setUpNuxt = async (
  app: ExistingApp,
  site: ExistingSite,
  outcome: InitOutcome,
): Promise<void> => {
  if (isConfigured(site)) return;
  const other = otherModuleOf(app, site);
  if (other)
    outcome.steps.push(
      `Your app has ${other}. It and verbind/nuxt both localize the routes, so an app can have only one of them.\nWhen you are ready to move, replace it in ${site.config?.path ?? "nuxt.config.ts"}:\nmodules: ["verbind/nuxt"]`,
    );
  else await configureSite(app, site, NUXT_CHANGE, outcome);
  if (mayComparePaths(app, site)) outcome.steps.push(PATHS_STEP);
};
