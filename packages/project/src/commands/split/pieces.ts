// Divides keys into pieces, each of which becomes one request. Sizes are in bytes of the source's text, before
// compression, so that no translation has a say in what the other languages' files hold.
import { distinct } from "@verbind/core/internal";
import { appendTo, indexBy } from "../../support/maps.ts";

/** Keys that the same parts share get a piece of their own from this size on. Below it, each part gets a copy. */
const SHARED_SIZE = 2000;

/** A part's piece below this size is merged with others, up to twice this size. */
const TINY_SIZE = 500;

/** Keys that are downloaded together, and the positions of the parts that need them. */
export interface KeyPiece {
  keys: string[];
  parts: number[];
}

/** The size of some keys with their text. */
type SizeOf = (keys: string[]) => number;

/** A piece for each set of parts that has keys in common, or for one part alone. */
const groupByParts = (keysByPart: string[][]): KeyPiece[] => {
  const partsByKey = new Map<string, number[]>();
  for (const [part, keys] of keysByPart.entries()) for (const key of keys) appendTo(partsByKey, key, part);
  const groups = indexBy([...partsByKey.keys()], (key) => [partsByKey.get(key)!.join()]);
  return [...groups.values()].map((keys) => ({ keys, parts: partsByKey.get(keys[0]!)! }));
};

const merge = (pieces: KeyPiece[]): KeyPiece => ({
  keys: distinct(pieces.flatMap(({ keys }) => keys)).sort(),
  parts: pieces.flatMap(({ parts }) => parts),
});

/** For each part, one piece with its keys from these groups. Parts that have the same keys share theirs. */
const copyToParts = (groups: KeyPiece[]): KeyPiece[] => {
  const byPart = indexBy(groups, ({ parts }) => parts.map(String));
  const copies = [...byPart].map(([part, own]) => ({ keys: merge(own).keys, parts: [Number(part)] }));
  return [...indexBy(copies, ({ keys }) => [JSON.stringify(keys)]).values()].map(merge);
};

const mergeTiny = (tiny: KeyPiece[], sizeOf: SizeOf): KeyPiece[] => {
  const merged: KeyPiece[] = [];
  for (const piece of tiny) {
    const grown = merge([...merged.slice(-1), piece]);
    if (sizeOf(grown.keys) <= 2 * TINY_SIZE) merged.splice(-1, 1, grown);
    else merged.push(piece);
  }
  return merged;
};

/** The pieces for the lazy parts of an app, given the distinct keys of each. */
export const piecesFor = (keysByPart: string[][], sizeOf: SizeOf): KeyPiece[] => {
  const groups = groupByParts(keysByPart);
  const shared = groups.filter(({ keys, parts }) => parts.length > 1 && sizeOf(keys) >= SHARED_SIZE);
  const own = copyToParts(groups.filter((group) => !shared.includes(group)));
  const tiny = own.filter(({ keys }) => sizeOf(keys) < TINY_SIZE);
  return [...shared, ...own.filter((piece) => !tiny.includes(piece)), ...mergeTiny(tiny, sizeOf)];
};
