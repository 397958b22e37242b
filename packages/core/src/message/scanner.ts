const WHITESPACE = /\p{Pat_WS}*/uy;

/** How much of the message an error quotes, to show where it is. */
const QUOTED_LENGTH = 24;

/** A position in a message, which moves forward as patterns match. All patterns must be sticky. */
export class Scanner {
  readonly #message: string;
  #index = 0;

  constructor(message: string) {
    this.#message = message;
  }

  /** The next character, or `undefined` at the end. */
  peek(): string | undefined {
    return this.#message[this.#index];
  }

  /** Consumes `pattern` if it matches right here. */
  match(pattern: RegExp): RegExpExecArray | null {
    pattern.lastIndex = this.#index;
    const match = pattern.exec(this.#message);
    if (match) this.#index = pattern.lastIndex;
    return match;
  }

  /** Skips whitespace, and then consumes `pattern` if it matches. */
  token(pattern: RegExp): string | undefined {
    this.match(WHITESPACE);
    return this.match(pattern)?.[0];
  }

  /** Like `token`, but throws if `pattern` does not match. `description` says what should have come. */
  expect(pattern: RegExp, description = pattern.source): string {
    return this.token(pattern) ?? this.fail(`expected ${description}`);
  }

  /** Returns what `read` returns. If that is nothing, the position goes back to where it was. */
  attempt<Result>(read: () => Result | undefined): Result | undefined {
    const start = this.#index;
    const result = read();
    if (!result) this.#index = start;
    return result;
  }

  /** Throws an error that gives the cause, and quotes the text before this position. */
  fail(cause: string): never {
    const before = this.#message.slice(0, this.#index).slice(-QUOTED_LENGTH);
    throw Error(`${cause} after "${before}"`);
  }
}
