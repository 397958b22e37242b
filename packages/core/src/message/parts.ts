import { memoize } from "../helpers.ts";
import type { Part } from "../types.ts";

/** Takes a tag or a non-text value, with the text that comes before it. Returns the text to go on with. */
export type AddPart = (text: string, name: string, value?: unknown, children?: Part[]) => "";

/** The tags that render as the HTML element of their name. They format text and can do nothing else. */
const BUILT_IN = /^(b|strong|i|em|u|s|small|sub|sup|code|kbd|mark|br)$/;

/** The parts that `write` adds, followed by the text that it returns. */
export const collectParts = (write: (addPart: AddPart) => string): Part[] => {
  const parts: Part[] = [];
  const namesakes = memoize((_name: string): string[] => []);
  parts.push(
    write((text, name, value, children) => {
      const key = `${name} ${namesakes(name).push(name)}`;
      parts.push(text, { name, key, value, children, element: BUILT_IN.exec(name)?.[0] });
      return "";
    }),
  );
  return parts.filter((part) => part);
};
