// The public names of `verbind/routing`.
export { createRouting } from "./create.ts";
export type { Alternate, Routing, RoutingOptions } from "./types.ts";
