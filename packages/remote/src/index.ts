export type { RemoteOptions } from "./options.ts";
export { remoteProvider } from "./provider.ts";
