// Stand-ins for `Map.groupBy` and `Map.prototype.getOrInsertComputed`, which Node 20 lacks.

/** The items by key, in their order. No group is empty. */
export const groupBy = <Item, Key>(
  items: Item[],
  keyOf: (item: Item) => Key,
): Map<Key, [Item, ...Item[]]> => {
  const groups = new Map<Key, [Item, ...Item[]]>();
  for (const item of items) {
    const key = keyOf(item);
    const group = groups.get(key);
    if (group) group.push(item);
    else groups.set(key, [item]);
  }
  return groups;
};

/** The value under a key. If there is none, one is created and stored. */
export const getOrInsert = <Key, Value>(
  map: Map<Key, Value>,
  key: Key,
  create: () => NoInfer<Value>,
): Value => {
  const value = map.get(key) ?? create();
  map.set(key, value);
  return value;
};
