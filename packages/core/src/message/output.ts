import type { Part } from "../types/i18n.ts";
import { isString } from "../util/helpers.ts";
import { builtInElement, isHtmlOnly, openingOf, type Tag } from "./tree.ts";
import { toText } from "./values.ts";

/** What a message is written to, piece by piece. */
export interface MessageOutput {
  addText(text: string): void;
  /** Adds a value that is an object, such as an element. */
  addObject(name: string, value: object): void;
  /** Begins a tag, whose attributes have been filled in. Returns the output for its content. */
  openTag(tag: Tag): MessageOutput;
  closeTag(tag: Tag): void;
}

/** Builds the string that `t` returns. Tags stay as they were typed. */
export class TextOutput implements MessageOutput {
  text = "";

  addText(text: string): void {
    this.text += text;
  }

  addObject(_name: string, value: object): void {
    this.text += toText(value);
  }

  openTag(tag: Tag): MessageOutput {
    this.text += openingOf(tag).join("");
    return this;
  }

  closeTag(tag: Tag): void {
    this.text += tag.closing;
  }
}

/** Builds the tree that `parts` returns. */
export class PartsOutput implements MessageOutput {
  readonly parts: Part[] = [];
  /** How many parts of each name there are so far. */
  #counts: Map<string, number> | undefined;

  addText(text: string): void {
    const last = this.parts.at(-1);
    if (isString(last)) this.parts[this.parts.length - 1] = last + text;
    else if (text) this.parts.push(text);
  }

  addObject(name: string, value: object): void {
    this.parts.push({ name, key: this.#nextKey(name), value });
  }

  openTag(tag: Tag): MessageOutput {
    const { name, attributes, closing } = tag;
    const content = new PartsOutput();
    const part: Part = {
      name,
      key: this.#nextKey(name),
      children: content.parts,
      element: builtInElement(name),
    };
    if (isHtmlOnly(tag)) {
      part.attributes = Object.fromEntries(attributes.map((each) => [each.name, each.value.join("")]));
      part.markup = { opening: openingOf(tag).join(""), closing };
    }
    this.parts.push(part);
    return content;
  }

  closeTag(): void {}

  /** A key counts only the parts of the same name, so it stays the same when a translation reorders the others. */
  #nextKey(name: string): string {
    this.#counts ??= new Map();
    const count = (this.#counts.get(name) ?? 0) + 1;
    this.#counts.set(name, count);
    return `${name} ${count}`;
  }
}
