import { decodeSegment } from "./url.ts";

/** The segments of a path with parameters: `:name` is one segment, and a final `*name` is the rest. */
export type Pattern = string[];

export const isRest = (part: string): boolean => part.startsWith("*");

export const isParameter = (part: string): boolean => part.startsWith(":") || isRest(part);

/** Sorts the patterns that match one path: a static segment comes first, then a parameter, then the rest. */
export const rankOf = (pattern: Pattern): string =>
  pattern.map((part) => Number(isParameter(part)) + Number(isRest(part))).join("");

/** Is equal for patterns that match the same paths. */
export const shapeOf = (pattern: Pattern): string =>
  pattern.map((part) => (isParameter(part) ? part[0] : `=${decodeSegment(part)}`)).join("/");

/** Whether a path is of a pattern, whichever of them is percent-encoded. The rest may be empty. */
export const matches = (pattern: Pattern, segments: string[]): boolean =>
  (segments.length === pattern.length || pattern.some(isRest)) &&
  pattern.every((part, index) => {
    const segment = segments[index] ?? "";
    if (isParameter(part)) return isRest(part) || segment !== "";
    return index < segments.length && decodeSegment(part) === decodeSegment(segment);
  });

/** Moves the parameters of a path that matches `from` into `to`. */
export const rewrite = (segments: string[], from: Pattern, to: Pattern): string[] =>
  to.flatMap((part) => {
    if (!isParameter(part)) return part;
    const index = from.indexOf(part);
    return segments.slice(index, isRest(part) ? undefined : index + 1);
  });
