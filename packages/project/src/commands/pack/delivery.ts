import type { TranslationChange } from "../../status/types.ts";

/** A base that no catalog has, so that it is in conflict with any text. */
export const CONFLICTING_BASE = "\0";

/** Something in a pack that is not taken. After an error, a translator's text is left out. */
export interface Notice {
  code: "refused" | "conflict" | "not-read" | "doubtful" | "guessed-encoding";
  severity: "error" | "warning";
  line: number | undefined;
  key?: string | undefined;
  message: string;
}

/** A change, and where the pack has it. */
export interface DeliveredChange extends TranslationChange {
  line: number | undefined;
  place?: string | undefined;
}

/** What a pack that has come back asks for. */
export interface Delivery {
  changes: DeliveredChange[];
  notices: Notice[];
}

type PackPosition = { [Field in "line" | "place" | "locale" | "key"]?: DeliveredChange[Field] | undefined };

/** A notice about a text in a pack, which begins with where that text is. */
export const noticeOn = (
  { line, place, locale, key }: PackPosition,
  code: Notice["code"],
  cause: string,
): Notice => {
  const where = [place, locale].filter(Boolean).join(", ");
  return {
    code,
    severity: code === "refused" || code === "conflict" ? "error" : "warning",
    line,
    key,
    message: where ? `${where}: ${cause}` : cause,
  };
};
