// What the i18next layer shares with this adapter. None of it is published under a name.
export { useProvidedStore } from "./provider.ts";
export { renderParts } from "./rich-text.ts";
