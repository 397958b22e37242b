import type { ErrorCode } from "../error.ts";
import type { Part } from "../types/i18n.ts";
import { isString } from "../util/helpers.ts";
import type { LocaleIntl } from "./locale-intl.ts";
import { type MessageOutput, PartsOutput, TextOutput } from "./output.ts";
import type { Argument, Choice, Piece, Tag } from "./tree.ts";
import { isNothing, isNumeric, readValue, toText } from "./values.ts";

/** What `#` stands for in a plural's branch. It is text if the plural's value is not a number. */
type PluralCount = number | bigint | string;

const ISOLATES = /[\u2068\u2069]/g;

/** All that a message needs to be shown, apart from its values. */
export interface FormatContext {
  /** Writes numbers and dates in the reader's way. */
  readerIntl: LocaleIntl;
  /** Has the plural rules and list patterns of the language that the message is written in. */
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

  #write(pieces: Piece[], values: unknown, output: MessageOutput, count: PluralCount): void {
    for (const piece of pieces) {
      if (isString(piece)) output.addText(piece);
      else if (piece.kind === "tag") this.#writeTag(piece, values, output, count);
      else if (piece.kind !== "count") this.#writePlaceholder(piece, values, output);
      else output.addText(isString(count) ? count : this.#context.readerIntl.formatter("number")(count));
    }
  }

  #writeTag(tag: Tag, values: unknown, output: MessageOutput, count: PluralCount): void {
    const attributes = tag.attributes.map((attribute) => {
      const value = new TextOutput();
      this.#write(attribute.value, values, value, count);
      // An isolate would break a URL.
      return { ...attribute, value: [value.text.replace(ISOLATES, "")] };
    });
    this.#write(tag.children, values, output.openTag({ ...tag, attributes }), count);
    output.closeTag(tag);
  }

  #writePlaceholder(piece: Argument | Choice, values: unknown, output: MessageOutput): void {
    try {
      const value = readValue(values, piece.name);
      if (piece.type === "select") this.#writeSelect(piece, value, values, output);
      else if (value === undefined) this.#writeProblem("missing-value", piece, output);
      else if (piece.kind === "argument") this.#writeArgument(piece, value, output);
      else this.#writePlural(piece, value, values, output);
    } catch {
      this.#writeProblem("invalid-value", piece, output);
    }
  }

  #writeArgument({ name, type, style }: Argument, value: unknown, output: MessageOutput): void {
    if (!type || isNothing(value)) this.#writeValue(name, value, output);
    else if (type === "list") this.#writeList(name, value, style, output);
    else if (type === "auto") this.#writeByType(name, value, style, output);
    else output.addText(this.#context.readerIntl.formatter(type, style)(value));
  }

  #writeByType(name: string, value: unknown, style: string | undefined, output: MessageOutput): void {
    const { readerIntl } = this.#context;
    const dateStyle = style === "datetime" ? "::yyMdjm" : "";
    if (value instanceof Date) output.addText(readerIntl.formatter("date", dateStyle)(value));
    else if (/number|bigint/.test(typeof value)) output.addText(readerIntl.formatter("number")(value));
    else this.#writeValue(name, value, output);
  }

  #writeValue(name: string, value: unknown, output: MessageOutput): void {
    if (isString(value)) output.addText(this.#context.isolate ? `\u2068${value}\u2069` : value);
    else if (Object(value) === value) output.addObject(name, value as object);
    else output.addText(toText(value));
  }

  #writeList(name: string, list: unknown, style: string | undefined, output: MessageOutput): void {
    const given = isString(list) ? [list] : [...(list as Iterable<unknown>)];
    const items = given.filter((item) => item !== "" && !isNothing(item));
    // A conjunction can depend on the next word, as in Spanish. An item that is not text gets a stand-in.
    const words = items.map((item) => (isString(item) ? item : "_"));
    let index = 0;
    for (const part of this.#context.messageIntl.list(style ?? "").formatToParts(words)) {
      if (part.type === "literal") output.addText(part.value);
      else this.#writeValue(name, items[index++], output);
    }
  }

  #writeSelect({ branches }: Choice, value: unknown, values: unknown, output: MessageOutput): void {
    const branch = branches.get(`=${value}`) ?? branches.get(`${value}`) ?? branches.get("other");
    this.#write(branch ?? [], values, output, 0);
  }

  #writePlural(choice: Choice, value: unknown, values: unknown, output: MessageOutput): void {
    const { name, type, branches, offset = 0 } = choice;
    const other = branches.get("other") ?? [];
    if (!isNumeric(value)) {
      // The sentence is still worth showing, as in "99+ items", or "0 items" for `null`.
      this.#write(other, values, output, toText(value) || 0);
      return this.#context.report("invalid-value", `{${name}}`);
    }
    const count = typeof value === "bigint" ? value - BigInt(offset) : Number(value) - offset;
    const branch =
      branches.get(`=${value}`) ??
      branches.get(this.#context.messageIntl.pluralCategory(type as "plural", count));
    this.#write(branch ?? other, values, output, count);
  }

  #writeProblem(code: ErrorCode, { name }: Argument | Choice, output: MessageOutput): void {
    output.addText(`{${name}}`);
    this.#context.report(code, `{${name}}`);
  }
}
