/** Wildcards in which `*` is any text. With a `!` before it, a pattern excludes. */
export const matcher = (patterns: readonly string[] = []): ((name: string) => boolean) => {
  const compile = (all: string[]): RegExp =>
    RegExp(
      `^(${all.map((pattern) => pattern.replace(/[^\w*]/g, "\\$&").replace(/\*+/g, "[^]*")).join("|")})$`,
      "i",
    );
  const included = patterns.filter((pattern) => !pattern.startsWith("!"));
  const excluded = patterns.filter((pattern) => pattern.startsWith("!")).map((pattern) => pattern.slice(1));
  const [include, exclude] = [compile(included), compile(excluded)];
  return (name) => (!included.length || include.test(name)) && !(excluded.length && exclude.test(name));
};
