import { resolve } from "node:path";
import type { Project } from "@verbind/project/internal";
import type { RoutingOptions } from "@verbind/routing";
import type { Nuxt } from "nuxt/schema";
import { addAliases } from "./aliases.ts";
import { createLocalizer } from "./localizer.ts";
import { localizeRules } from "./route-rules.ts";

/**
 * Gives each page and each route rule its URLs in every language. Throws if an option is invalid. Returns the function
 * that updates the pages when the dev server has read the project again.
 */
export const addLocalizedRoutes = (
  nuxt: Nuxt,
  project: Project,
  options: RoutingOptions,
): ((project: Project) => Promise<void>) => {
  let { locales } = project;
  let localize = createLocalizer(project, options);

  nuxt.hook("pages:resolved", (pages) => addAliases(pages, localize));
  nuxt.hook("modules:done", () => {
    // Nitro declares this option in a package that is not ours to import.
    const { nitro } = nuxt.options as unknown as { nitro: { routeRules?: Record<string, unknown> } };
    nitro.routeRules = localizeRules(nitro.routeRules ?? {}, localize);
  });

  return async (next) => {
    if (next.locales.join() === locales.join()) return;
    locales = next.locales;
    localize = createLocalizer(next, options);
    // Nuxt resolves its pages again only when it hears of a new file among them.
    const { srcDir, dir } = nuxt.options;
    await nuxt.callHook("builder:watch", "add", resolve(srcDir, dir.pages, "verbind"));
  };
};
