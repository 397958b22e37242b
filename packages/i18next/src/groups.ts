// The option `returnObjects`. Catalogs are flat, so a group is put together again from its dotted keys.
import type { Translator } from "@verbind/core";
import { chainOf, distinct, flatten, partialOf } from "@verbind/core/internal";
import type { LayerStore } from "./attached.ts";
import type { ScopedKey } from "./lookup.ts";

/** The keys of each catalog in a scope's chain. They hold for as long as the scope has the same translator. */
const keyLists = /* @__PURE__ */ new WeakMap<Translator<any, any>, string[][]>();

const keyListsOf = (store: LayerStore, { scope }: ScopedKey): string[][] => {
  const translator = store.translator(scope);
  const known = keyLists.get(translator);
  if (known) return known;
  const chain = chainOf(store, scope.locale ?? store.locale, scope.channel);
  const lists = chain.map(({ messages = {} }) => [...flatten([messages], true).keys()]);
  // The catalogs of a split build grow without a change of translator.
  if (!chain.some(({ provider }) => partialOf(provider))) keyLists.set(translator, lists);
  return lists;
};

/** The names directly within a group, in the first language that has the group. */
export const namesInGroup = (store: LayerStore, place: ScopedKey): string[] => {
  const prefix = `${place.key}.`;
  const isInside = (key: string): boolean => key.startsWith(prefix);
  const keys = keyListsOf(store, place).find((list) => list.some(isInside)) ?? [];
  return distinct(keys.filter(isInside).map((key) => key.slice(prefix.length).replace(/\..*/s, "")));
};

/** An array if the names are its positions, and otherwise an object. */
export const joinGroup = (members: [name: string, value: unknown][]): object => {
  const isArray = members.every(([name], index) => name === String(index));
  return isArray ? members.map(([, value]) => value) : Object.fromEntries(members);
};
