// Matches keys with the patterns of keys that code builds.
import type { KeyPattern } from "../usage.ts";

/** The texts that stand between a pattern's pieces in a key, or nothing if the key does not match. */
export const fillingsOf = (pattern: KeyPattern, key: string): string[] | undefined => {
  const first = pattern[0] ?? "";
  const last = pattern.at(-1) ?? "";
  if (pattern.length === 1) return key === first ? [] : undefined;
  if (!key.startsWith(first) || !key.endsWith(last)) return undefined;

  const fillings: string[] = [];
  let offset = first.length;
  for (const piece of pattern.slice(1, -1)) {
    const start = key.indexOf(piece, offset);
    if (start < 0) return undefined;
    fillings.push(key.slice(offset, start));
    offset = start + piece.length;
  }
  const end = key.length - last.length;
  return offset <= end ? [...fillings, key.slice(offset, end)] : undefined;
};

/** Whether a pattern has enough text of its own to be meant for keys. `${n}px` and `${major}.${minor}` have not. */
export const isTelling = (pattern: KeyPattern): boolean =>
  pattern.some((piece) => /\p{L}{3}|\p{L}[._:]|[._:]\p{L}/u.test(piece));

/** What remains of a pattern that begins with one of a channel's names, as `settings:tab.${name}` does, or with any. */
export const withoutChannel = (pattern: KeyPattern, channelNames: string[]): KeyPattern[] => {
  const [first = "", ...rest] = pattern;
  const name = channelNames.find((other) => first.startsWith(`${other}:`) || first.startsWith(`${other}.`));
  if (name !== undefined) return [[first.slice(name.length + 1), ...rest]];
  const [second = "", ...others] = rest;
  return !first && second.startsWith(":") ? [[second.slice(1), ...others]] : [];
};
