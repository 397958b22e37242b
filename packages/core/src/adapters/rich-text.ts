// The decisions about rich text that all adapters make alike.
import { toText } from "../message/values.ts";
import type { Part } from "../types/i18n.ts";
import { isString } from "../util/helpers.ts";

/** A part that is a tag or a value. */
export type RichPart = Exclude<Part, string>;

/** The attributes of a tag in a message, which a function component gets as its second argument. */
export type TagAttributes = Record<string, string>;

/** What to show for a tag that has neither a component nor a built-in element. */
export const withoutTag = ({ children = [], markup }: RichPart): Part[] =>
  markup ? [markup.opening, ...children, markup.closing].filter((part) => part !== "") : children;

/** Whether an HTML element can have no children. Content that a translation gives to its tag is shown after it. */
export const isVoidElement = (name: unknown): boolean =>
  isString(name) && /^(area|base|br|col|embed|hr|img|input|link|meta|source|track|wbr)$/.test(name);

/** A value as a flat list of the framework's elements and text. An object that has no text shows as `{name}`. */
export const itemsOf = <Item>(
  { name, value }: RichPart,
  isElement: (value: any) => boolean,
): (Item | string)[] => {
  const flatten = (item: any): (Item | string)[] => {
    if (isString(item) || isElement(item)) return [item];
    if (item?.[Symbol.iterator]) return [...item].flatMap(flatten);
    return [toText(item)];
  };
  try {
    return flatten(value);
  } catch {
    return [`{${name}}`];
  }
};
