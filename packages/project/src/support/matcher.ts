const toRegExp = (pattern: string): RegExp => {
  const escaped = pattern.replace(/[^\w*]/g, "\\$&");
  return RegExp(`^${escaped.replace(/\*+/g, "[^]*")}$`, "i");
};

/**
 * Tests names against patterns, in any letter case. `*` stands for any text, and a pattern that begins with `!`
 * excludes. These are not globs: keys are often sentences, so every other character stands for itself.
 */
export const matcher = (patterns: readonly string[] = []): ((name: string) => boolean) => {
  const included: RegExp[] = [];
  const excluded: RegExp[] = [];
  for (const pattern of patterns) {
    if (pattern.startsWith("!")) excluded.push(toRegExp(pattern.slice(1)));
    else included.push(toRegExp(pattern));
  }
  return (name) => {
    if (excluded.some((pattern) => pattern.test(name))) return false;
    return !included.length || included.some((pattern) => pattern.test(name));
  };
};
