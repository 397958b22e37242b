export { dehydrate, serialize, type Snapshot } from "./hydration.ts";
export { forRequest, languageHeaders, type RequestOptions } from "./request.ts";
