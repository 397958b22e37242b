import { join } from "node:path";
import type { RoutingOptions } from "@verbind/routing";
import { addTemplate, findPath } from "nuxt/kit";
import type { Nuxt } from "nuxt/schema";

/** The app's file of store options, in its source folder. */
const OPTIONS_FILE = "verbind.options";

/**
 * Generates `#build/verbind.mjs`, through which the runtime gets its options. `createI18n` is imported by the
 * package's name, so that the dev server gets the build that has the warnings.
 */
export const addSettings = (nuxt: Nuxt, routingOptions: RoutingOptions, isSplit: boolean): void => {
  const getContents = async (): Promise<string> => {
    const file = await findPath(join(nuxt.options.srcDir, OPTIONS_FILE));
    return `export { createI18n } from "verbind";
export { options as projectOptions } from "virtual:verbind";
${file ? `export { default as appOptions } from ${JSON.stringify(file)};` : "export const appOptions = {};"}
export const routingOptions = ${JSON.stringify(routingOptions)};
export const isSplit = ${isSplit};
`;
  };
  addTemplate({ filename: "verbind.mjs", getContents });
};
