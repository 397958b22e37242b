/** Adds an item to the list that a map has under a name, and starts that list if there is none. */
export const appendTo = <Name, Item>(lists: Map<Name, Item[]>, name: Name, item: Item): void => {
  const list = lists.get(name);
  if (list) list.push(item);
  else lists.set(name, [item]);
};

/** The items under each of their names, in their order. */
export const indexBy = <Item>(items: Item[], namesOf: (item: Item) => string[]): Map<string, Item[]> => {
  const index = new Map<string, Item[]>();
  for (const item of items) for (const name of namesOf(item)) appendTo(index, name, item);
  return index;
};
