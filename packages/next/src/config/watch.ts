import { isDeepStrictEqual } from "node:util";
import { resolveConfig, watchProject } from "@verbind/project/internal";
import { readAppFolder } from "./app-folder.ts";
import { generate, type Generation, writeAppModule } from "./generate.ts";

/** How often the app's folders are read again, in milliseconds. */
const FOLDER_INTERVAL = 1000;

const logFailure = (error: Error): void => console.error(`[verbind] ${error.message}`);

/** Generates the modules now, when a translation file changes, and when a route or a public file is added or removed. */
export const watch = async (initial: Generation): Promise<void> => {
  let generation = initial;
  const { project } = await watchProject(await resolveConfig({ root: generation.root }), {
    changed: (changed) => generate(changed, generation),
    failed: logFailure,
  });
  await generate(project, generation);

  const followFolders = async (): Promise<void> => {
    const { urls } = await readAppFolder(generation.root);
    const settings = { ...generation.settings, ...urls };
    if (isDeepStrictEqual(settings, generation.settings)) return;
    generation = { ...generation, settings };
    await writeAppModule(generation);
  };
  setInterval(() => followFolders().catch(logFailure), FOLDER_INTERVAL).unref();
};
