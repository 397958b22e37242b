// What the Nuxt module shares with this plugin. None of it is published under a name.
export { findProjectConfig } from "./find-config.ts";
export { MAIN_ID } from "./modules.ts";
export { createPlugin } from "./plugin.ts";
