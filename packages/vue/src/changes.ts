import type { I18n } from "@verbind/core";
import { type ChangeSource, changeSourcesOf } from "@verbind/core/internal";
import { type ShallowRef, shallowRef } from "vue";

/** For each source of changes, a ref that counts them. All apps and modules that use a store share it. */
const counters = /* @__PURE__ */ new WeakMap<object, ShallowRef<number>>();

const createCounter = (source: ChangeSource): ShallowRef<number> => {
  const counter = shallowRef(0);
  // Reading the ref here would make an effect that switches the locale depend on it.
  let count = 0;
  source.watch(() => {
    count += 1;
    counter.value = count;
  });
  counters.set(source.identity, counter);
  return counter;
};

const countersByStore = /* @__PURE__ */ new WeakMap<object, ShallowRef<number>[]>();

const countersOf = (i18n: I18n<any>): ShallowRef<number>[] => {
  const known = countersByStore.get(i18n);
  if (known) return known;
  const found = changeSourcesOf(i18n).map((source) => counters.get(source.identity) ?? createCounter(source));
  countersByStore.set(i18n, found);
  return found;
};

/**
 * Returns `i18n`, and makes the running effect depend on its changes. This needs no subscription that would have to
 * be ended, so it works where nothing is mounted: in a module, in a router's first guard, and on a server.
 */
export const tracked = <Store extends I18n<any>>(i18n: Store): Store => {
  for (const counter of countersOf(i18n)) void counter.value;
  return i18n;
};
