export { adopt } from "@verbind/core/internal";
export { dehydrate, type DehydrateOptions, serialize, type Snapshot } from "./hydration.ts";
export { forRequest, languageHeaders, type RequestOptions } from "./request.ts";
