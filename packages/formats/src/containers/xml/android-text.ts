// Reads the text of an Android resource.
import type { XmlElement } from "@rgrove/parse-xml";
import { fromHex } from "../../text/escapes.ts";
import type { TextSource } from "../../text/source.ts";
import { contentOf, isElement, localName, openingOf } from "./parse.ts";

/** Matches XML that has tags, escaped or not. */
export const MARKUP = /<|&lt;/;

/** An escape, white space, a quote, or a run of other text. */
const TOKEN = /\\(?:u([\da-fA-F]{4})|([^]))|[ \t\n\r]+|"|[^\\" \t\n\r]+/g;

const ESCAPES: Record<string, string> = { n: "\n", t: "\t" };

/** The text of an element by Android's rules: outside quotes, white space collapses. Markup stays as it is typed. */
export const textIn = (source: TextSource, element: XmlElement): string => {
  const [only, second] = element.children;
  if (only?.type === "text" && !second && !/[\\"\t\n\r]|^ | $|  /.test(element.text)) return element.text;
  let result = "";
  let isQuoted = false;
  let hasSpace = false;
  const add = (text: string): void => {
    result += hasSpace && result ? ` ${text}` : text;
    hasSpace = false;
  };
  const walk = (parent: XmlElement): void => {
    for (const node of parent.children) {
      if (isElement(node)) {
        const isMarkup = localName(node) !== "g";
        if (isMarkup) add(openingOf(source, node));
        walk(node);
        if (isMarkup && contentOf(source, node).start < node.end) add(`</${node.name}>`);
      } else if (node.type === "text" && "text" in node) {
        for (const [token, digits, escaped] of node.text.matchAll(TOKEN)) {
          if (token === '"') isQuoted = !isQuoted;
          else if (digits) add(fromHex(digits));
          else if (escaped) add(ESCAPES[escaped] ?? escaped);
          else if (!isQuoted && /^[ \t\n\r]/.test(token)) hasSpace = true;
          else add(token);
        }
      }
    }
  };
  walk(element);
  return result;
};
