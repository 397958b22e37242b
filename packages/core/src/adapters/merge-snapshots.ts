import type { SnapshotText } from "../catalogs/snapshot.ts";
import type { Messages } from "../types/options.ts";
import { own } from "../util/helpers.ts";

/** An excerpt's messages, by the locale that has them. */
type ExcerptText = Record<string, Messages>;

/** Two records as one. `merge` gives the value of a name that both have. */
const mergeRecords = <Value>(
  old: Record<string, Value> = {},
  fresh: Record<string, Value> = {},
  merge: (old: Value, fresh: Value) => Value,
): Record<string, Value> => {
  const merged = Object.entries(fresh).map(([name, value]) => {
    return [name, Object.hasOwn(old, name) ? merge(old[name]!, value) : value];
  });
  return { ...old, ...Object.fromEntries(merged) };
};

const keysIn = (excerpt: ExcerptText): string[] => Object.values(excerpt).flatMap(Object.keys);

/** The keys of both, because a layout may outlive its page. A fresh key replaces the old one in whichever locale that was. */
const mergeExcerpts = (old: ExcerptText, fresh: ExcerptText): ExcerptText => {
  const replaced = new Set(keysIn(fresh));
  const kept = Object.entries(old).map(([locale, messages]) => {
    return [locale, Object.fromEntries(Object.entries(messages).filter(([key]) => !replaced.has(key)))];
  });
  return mergeRecords<Messages>(Object.fromEntries(kept), fresh, (a, b) => ({ ...a, ...b }));
};

/** The text of an earlier snapshot and of a fresh one, which wins. */
export const mergeText = (old: SnapshotText, fresh: SnapshotText): SnapshotText => ({
  loaded: mergeRecords(old.loaded, fresh.loaded, (a, b) => ({ ...a, ...b })),
  excerpts: mergeRecords(old.excerpts, fresh.excerpts, (a, b) => mergeRecords(a, b, mergeExcerpts)),
});

/** Whether a key that both excerpts have has another message now. */
export const hasChanged = (old: ExcerptText, fresh: ExcerptText): boolean => {
  const held = new Set(keysIn(old));
  return Object.entries(fresh).some(([locale, messages]) =>
    Object.entries(messages).some(
      ([key, message]) => held.has(key) && own(own(old, locale), key) !== message,
    ),
  );
};
