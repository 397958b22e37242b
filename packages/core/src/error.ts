/** What went wrong. Codes are stable; later versions may add more. */
export type ErrorCode =
  | "unsupported-locale"
  | "load-failed"
  | "invalid-message"
  | "invalid-value"
  | "missing-key"
  | "missing-value"
  | "no-provider"
  | "invalid-binding"
  | "missing-polyfill"
  | "unsupported-api";

/** Where an error has occurred, as far as that applies. */
export interface ErrorPlace {
  key?: string;
  channel?: string;
  locale?: string;
}

/** Every error of Verbind. Branch on `code`: the message is for people, and may be reworded. */
export class VerbindError extends Error {
  declare readonly code: ErrorCode;
  declare readonly key?: string;
  declare readonly channel?: string;
  declare readonly locale?: string;

  constructor(code: ErrorCode, place: ErrorPlace, cause?: unknown) {
    super(`${code} ${JSON.stringify(place)} ${cause ?? ""}`);
    Object.assign(this, place, { code, cause, name: "VerbindError" });
  }
}
