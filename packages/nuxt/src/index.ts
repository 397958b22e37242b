import { addComponent, addPlugin, createResolver, defineNuxtModule } from "nuxt/kit";
import type { NuxtModule } from "nuxt/schema";
import { chooseImports } from "./auto-imports.ts";
import { addCatalogs, readNuxtProject } from "./catalogs.ts";
import type { ModuleOptions } from "./options.ts";
import { addLocalizedRoutes } from "./routes.ts";
import { addSettings } from "./settings.ts";

export type { ModuleOptions };

const COMPOSABLES = ["useFormatters", "useI18n", "useLocale", "useStrings", "useT"];
const COMPONENTS = ["I18nProvider", "LanguagePicker"];

/** Nuxt registers its own `NuxtLink` with the priority 10. */
const LINK_PRIORITY = 11;

/**
 * The Nuxt module. It gives each page a URL in every language, and each request a store.
 *
 * @example export default defineNuxtConfig({ modules: ["verbind/nuxt"] });
 */
const verbind: NuxtModule<ModuleOptions> = defineNuxtModule<ModuleOptions>({
  meta: { name: "verbind/nuxt", configKey: "verbind", compatibility: { nuxt: ">=4.0.0" } },

  async setup({ inContext = true, ...routingOptions }, nuxt) {
    const project = await readNuxtProject(nuxt);
    const updateRoutes = addLocalizedRoutes(nuxt, project, routingOptions);
    addCatalogs(nuxt, project, { inContext, changed: updateRoutes });
    addSettings(nuxt, routingOptions, Boolean(project.config.split) && !nuxt.options.dev);

    const { resolve } = createResolver(import.meta.url);
    addPlugin(resolve("nuxt/plugin.js"));
    const imports = [
      { name: "useRouting", from: resolve("nuxt/composables.js") },
      ...COMPOSABLES.map((name) => ({ name, from: "verbind/vue" })),
    ];
    const folders = nuxt.options["_layers"].map(({ config }) => config.srcDir);
    nuxt.hook("imports:extend", (existing) => {
      existing.push(...chooseImports(imports, existing, folders));
    });
    addComponent({ name: "NuxtLink", filePath: resolve("nuxt/link.js"), priority: LINK_PRIORITY });
    for (const name of COMPONENTS) addComponent({ name, export: name, filePath: resolve("vue.js") });
    // Otherwise Vite bundles the app's imports of Verbind ahead, and they get another copy of the core than the plugin.
    nuxt.options.build.transpile.push("verbind");
  },
});

export default verbind;
