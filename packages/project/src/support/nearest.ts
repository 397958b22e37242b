import { closest, distance } from "fastest-levenshtein";

/** The nearest of `names`, in any letter case, unless it is more than `limit` edits away. */
export const nearest = (name: string, names: readonly string[], limit = Infinity): string | undefined => {
  const lower = names.map((other) => other.toLowerCase());
  const best = closest(name.toLowerCase(), lower);
  return distance(name.toLowerCase(), best) > limit ? undefined : names[lower.indexOf(best)];
};
