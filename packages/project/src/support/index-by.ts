/** The items under each of their names, in their order. */
export const indexBy = <Item>(items: Item[], namesOf: (item: Item) => string[]): Map<string, Item[]> => {
  const index = new Map<string, Item[]>();
  for (const item of items)
    for (const name of namesOf(item)) index.set(name, [...(index.get(name) ?? []), item]);
  return index;
};
