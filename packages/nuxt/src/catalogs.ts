// Brings the translation files into a Nuxt app, through the Vite plugin.
import { join } from "node:path";
import { type Project, readProject, writeViteTypes } from "@verbind/project/internal";
import { createPlugin, findProjectConfig, MAIN_ID } from "@verbind/vite/internal";
import { addVitePlugin } from "nuxt/kit";
import type { Nuxt } from "nuxt/schema";

/** Reads the project from Nuxt's root, as the command line does. Vite's root is the folder `app` below it. */
export const readNuxtProject = async ({ options }: Nuxt): Promise<Project> => {
  const config = await findProjectConfig(options.rootDir, {});
  return readProject({ ...config, types: config.types ?? join(options.buildDir, "types/verbind.d.ts") });
};

/**
 * Nuxt renders in a worker that has its own cache of modules, and drops only those that Vite's watcher has named.
 * The result names virtual modules in that way.
 */
const createInvalidator = (nuxt: Nuxt): ((ids: string[]) => void) => {
  let invalidate: ((id: string) => void) | undefined;
  nuxt.hook("vite:serverCreated", ({ watcher }, { isClient }) => {
    if (isClient) invalidate = (id) => watcher.emit("all", "change", id);
  });
  return (ids) => ids.forEach((id) => invalidate?.(id));
};

/** Adds the catalogs' chunks, their types and live edits. `changed` gets the project after each edit. */
export const addCatalogs = (
  nuxt: Nuxt,
  project: Project,
  { inContext, changed }: { inContext: boolean; changed(project: Project): Promise<void> },
): void => {
  const { config } = project;
  const invalidate = createInvalidator(nuxt);
  const plugin = createPlugin({
    inContext,
    findConfig: async () => config,
    async reloaded(ids, next) {
      invalidate(ids);
      await changed(next);
    },
  });
  // Nuxt has its own copy of Vite, whose types differ.
  addVitePlugin(plugin as Parameters<typeof addVitePlugin>[0]);
  if (config.file) nuxt.options.watch.push(config.file);

  nuxt.hook("prepare:types", async ({ references }) => {
    const path = await writeViteTypes(project);
    if (path) references.push({ path });
  });

  // Nuxt would prefetch every chunk that the entry can import, and so every language.
  nuxt.hook("build:manifest", (manifest) => {
    for (const [id, chunk] of Object.entries(manifest)) {
      if (id.includes(`${MAIN_ID}/`)) chunk.prefetch = false;
    }
  });
};
