// What the vue-i18n layer shares with this adapter. None of it is published under a name.
export { localeRefs } from "./bindings.ts";
export { storeProvidedTo } from "./plugin.ts";
export { withSlotValues } from "./slot-values.ts";
export { type StoreRef, trackTranslator, useStoreRef } from "./store.ts";
