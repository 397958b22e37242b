// `verbind` under the export condition `development`: the same names, with a `createI18n` that explains mistakes.
export * from "./index.ts";
export { createI18n } from "./development/create.ts";
