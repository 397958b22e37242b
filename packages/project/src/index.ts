export type { Config } from "./config/config.ts";
export type { MachineTranslator } from "./config/translate.ts";
export { type FileProvider, fileProvider, type FileProviderOptions } from "./file-provider.ts";
