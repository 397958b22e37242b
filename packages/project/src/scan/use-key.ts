// Turns the expression that a call has for its key into usages.
import type { Span } from "@verbind/formats/internal";
import { spanOf } from "./nodes.ts";
import type { StaticValue } from "./scope.ts";
import { type PossibleText, textsOf } from "./texts.ts";
import type { KeyToken, Usage, UsageDetails, UsageSink } from "./usage.ts";

/** Where a text is spelled out. A literal that stands outside `place`, as in a constant, may have other uses. */
export const tokenOf = ({ literal }: PossibleText, place: Span): KeyToken | undefined => {
  if (!literal) return undefined;
  const { start, end } = spanOf(literal);
  if (start < place.start || end > place.end) return undefined;
  const form = literal.type === "StringLiteral" ? literal.form : undefined;
  return { start, end, form: form ?? "literal" };
};

/** The code of a key, short enough for a message. */
export const codeAt = (source: string, { start, end }: Span): string =>
  source.slice(start, end).replace(/\s+/g, " ").slice(0, 60);

/** What a usage says of a key that is not known in full. `code` is the expression that gives it. */
export const dynamicKey = (
  { pieces, isBuilt }: PossibleText,
  code: string,
  isGuess: boolean | undefined,
): Pick<UsageDetails, "key" | "kind" | "pattern"> => {
  const [head] = pieces;
  const pattern = isBuilt ? pieces : undefined;
  if (head) return { key: head, kind: "prefix", pattern };
  return { key: code, kind: isGuess ? "unresolved-guess" : "unresolved", pattern };
};

/** How code uses a key. */
interface UseManner extends Pick<Usage, "tags" | "values" | "isDeferred" | "namesChannel"> {
  isGuess?: boolean | undefined;
}

/** Records the keys that a value may be. `place` is the code that gives it. */
export const useKey = (
  sink: UsageSink,
  value: StaticValue | undefined,
  place: Span,
  channel: string | undefined,
  { isGuess, ...manner }: UseManner = {},
): void => {
  for (const text of textsOf(value).filter(({ isUndefined }) => !isUndefined)) {
    const [key = "", ...rest] = text.pieces;
    const details = rest.length
      ? dynamicKey(text, codeAt(sink.source, place), isGuess)
      : ({ key, kind: isGuess ? "guess" : "key", token: tokenOf(text, place) } as const);
    sink.add(place.start, { ...manner, ...details, channel });
  }
};
