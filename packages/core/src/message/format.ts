import type { ErrorCode } from "../error.ts";
import type { Part } from "../types/i18n.ts";
import { isString, own } from "../util/helpers.ts";
import type { LocaleIntl } from "./formatter.ts";
import { type MessageOutput, PartsOutput, TextOutput } from "./output.ts";
import type { Argument, Choice, Piece } from "./tree.ts";

/** All that a message needs to be shown, apart from its values. */
export interface FormatContext {
  /** Writes numbers and dates in the reader's way. */
  readerIntl: LocaleIntl;
  /** Has the plural rules of the language that the message is written in. */
  messageIntl: LocaleIntl;
  /** Whether text values get bidi isolates around them. */
  isolate: boolean | undefined;
  /** Is told of a value that cannot be shown. */
  report(code: ErrorCode, placeholder: string): void;
}

/** Fills values into a parsed message. A value that is missing or unusable is reported, and shown as `{name}`. */
export class MessageFormat {
  readonly #pieces: Piece[];
  readonly #context: FormatContext;

  constructor(pieces: Piece[], context: FormatContext) {
    this.#pieces = pieces;
    this.#context = context;
  }

  /** The message as a string. */
  toText(values: unknown): string {
    const output = new TextOutput();
    this.#write(this.#pieces, values, output, 0);
    return output.text;
  }

  /** The message as a tree of text, tags and objects. */
  toParts(values: unknown): Part[] {
    const output = new PartsOutput();
    this.#write(this.#pieces, values, output, 0);
    return output.parts;
  }

  /** `count` is what `#` stands for, in a plural's branch. */
  #write(pieces: Piece[], values: unknown, output: MessageOutput, count: number): void {
    for (const piece of pieces) {
      if (isString(piece)) {
        output.addText(piece);
      } else if (piece.kind === "tag") {
        this.#write(piece.children, values, output.openTag(piece), count);
        output.closeTag(piece);
      } else if (piece.kind === "count") {
        output.addText(this.#context.readerIntl.formatter("number")(count));
      } else {
        this.#writePlaceholder(piece, values, output);
      }
    }
  }

  #writePlaceholder(piece: Argument | Choice, values: unknown, output: MessageOutput): void {
    const value: unknown = own(values, piece.name);
    if (value === undefined) return this.#writeProblem("missing-value", piece, output);
    try {
      if (piece.kind === "argument") this.#writeArgument(piece, value, output);
      else this.#writeChoice(piece, value, values, output);
    } catch {
      this.#writeProblem("invalid-value", piece, output);
    }
  }

  #writeArgument({ name, type, style }: Argument, value: unknown, output: MessageOutput): void {
    const { readerIntl, isolate } = this.#context;
    if (type) output.addText(readerIntl.formatter(type, style)(value));
    else if (isString(value)) output.addText(isolate ? `\u2068${value}\u2069` : value);
    else if (Object(value) === value) output.addObject(name, value as object);
    else if (value !== null && value !== false) output.addText(`${value}`);
  }

  #writeChoice(choice: Choice, value: unknown, values: unknown, output: MessageOutput): void {
    const { type, branches, offset = 0 } = choice;
    const count = Number(value) - offset;
    let branch = branches.get(`=${value}`);
    if (!branch) {
      const label = type === "select" ? `${value}` : this.#context.messageIntl.pluralCategory(type, count);
      branch = branches.get(label) ?? branches.get("other") ?? [];
    }
    this.#write(branch, values, output, count);
  }

  #writeProblem(code: ErrorCode, { name }: Argument | Choice, output: MessageOutput): void {
    output.addText(`{${name}}`);
    this.#context.report(code, `{${name}}`);
  }
}
