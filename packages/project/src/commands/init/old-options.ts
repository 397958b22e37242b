import type { Node, ObjectMethod, ObjectProperty } from "@babel/types";
import { own } from "@verbind/core/internal";
import { isUndefined, nameOf, type OptionalNode } from "../../scan/nodes.ts";
import type { ParsedScript } from "./parsed-script.ts";

/** What to say about the options that are not carried over. */
export interface OptionAdvice {
  /** Those that make no difference on Verbind, unless they have a remedy. */
  needless: string[];
  /** The way round for each of the others. */
  remedies: Record<string, string>;
}

/** Code on one line, short enough to name it in a note. */
export const excerpt = (code: string): string => {
  const line = code.replaceAll(/\s+/g, " ");
  return line.length > 50 ? `${line.slice(0, 47)}...` : line;
};

/** The options in an old set-up file. It knows which have been taken, so that none is dropped in silence. */
export class OldOptions {
  readonly #script: ParsedScript;
  readonly #prefix: string;
  readonly #untaken = new Map<string, ObjectProperty | ObjectMethod>();
  /** The code that may hold options, but does not spell them out. */
  readonly #unread: string[] = [];
  readonly #inner: OldOptions[] = [];

  constructor(script: ParsedScript, objects: OptionalNode[], prefix = "") {
    this.#script = script;
    this.#prefix = prefix;
    for (const object of objects) if (object) this.#read(object);
  }

  #read(node: Node): void {
    const object = this.#script.resolve(node);
    if (object.type !== "ObjectExpression") {
      this.#unread.push(this.#script.textOf(node));
      return;
    }
    for (const property of object.properties) {
      const name = nameOf(property);
      if (property.type === "SpreadElement") this.#read(property.argument);
      else if (name === undefined) this.#unread.push(this.#script.textOf(property));
      else this.#untaken.set(name, property);
    }
  }

  /** An option's value. The option still counts as not carried over. */
  peek(name: string): Node | undefined {
    const property = this.#untaken.get(name);
    const value = property?.type === "ObjectProperty" ? property.value : property;
    return isUndefined(value) ? undefined : value;
  }

  /** An option's value. The caller carries the option over. */
  take(name: string): Node | undefined {
    const value = this.peek(name);
    this.#untaken.delete(name);
    return value;
  }

  /** Takes these options as code, such as `defaultNS: "common"`. */
  takeCode(names: string[]): string[] {
    const properties = names.flatMap((name) => this.#untaken.get(name) ?? []);
    for (const name of names) this.#untaken.delete(name);
    return properties.map((property) => this.#script.codeOf(property));
  }

  /** Takes an option that has options of its own. `others` are more objects with those. */
  takeObject(name: string, ...others: OptionalNode[]): OldOptions {
    const inner = new OldOptions(this.#script, [...others, this.take(name)], `${this.#prefix}${name}.`);
    this.#inner.push(inner);
    return inner;
  }

  /** Notes on all that has not been taken. */
  notes({ needless, remedies }: OptionAdvice): string[] {
    const groups = [this, ...this.#inner];
    const names = groups.flatMap((group) => [...group.#untaken.keys()].map((name) => group.#prefix + name));
    const unread = groups.flatMap((group) => group.#unread);
    const unneeded = names.filter((name) => needless.includes(name) && !own(remedies, name));
    const dropped = names.filter((name) => !unneeded.includes(name));
    return [
      ...unread.map(
        (code) => `${excerpt(code)}: These options cannot be read here. Carry them over by hand.`,
      ),
      ...dropped.map((name) => `${name}: ${own(remedies, name) ?? "Verbind has no such option."}`),
      ...(unneeded.length > 0 ? [`Not needed any more: ${unneeded.join(", ")}.`] : []),
    ];
  }
}
