/** The number of single-character edits between two texts, or `Infinity` once it is sure to exceed `limit`. */
const editDistance = (a: string, b: string, limit: number): number => {
  if (Math.abs(a.length - b.length) > limit) return Infinity;
  let row = Array.from({ length: b.length + 1 }, (_, index) => index);
  for (let i = 1; i <= a.length; i++) {
    const next = [i];
    for (let j = 1; j <= b.length; j++) {
      const replaced = row[j - 1]! + (a[i - 1] === b[j - 1] ? 0 : 1);
      next.push(Math.min(replaced, row[j]! + 1, next[j - 1]! + 1));
    }
    if (next.every((distance) => distance > limit)) return Infinity;
    row = next;
  }
  return row[b.length]!;
};

/** The candidate that `name` is most likely a misspelling of, if any is close. */
export const nearestName = (name: string, candidates: Iterable<string>, maxEdits = 2): string | undefined => {
  let best: string | undefined;
  let limit = name.length < 4 ? 1 : maxEdits;
  for (const candidate of candidates) {
    const distance = editDistance(name.toLowerCase(), candidate.toLowerCase(), limit);
    if (distance > limit) continue;
    best = candidate;
    limit = distance - 1;
  }
  return best;
};

/** Suggests the nearest of `names`, or else lists them after the words in `listIntro`. */
export const suggestOrList = (name: string, names: string[], listIntro: string): string => {
  const nearest = nearestName(name, names);
  return nearest ? `Did you mean "${nearest}"?` : `${listIntro} ${names.join(", ") || "none yet"}.`;
};
