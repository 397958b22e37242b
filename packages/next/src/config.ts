// What `next.config` gets from `verbind/next`.
export { type NextOptions, withVerbind } from "./config/with-verbind.ts";
