// Writes the text of an Android resource in the form of a model: the XML that it replaces, or else that of its source.
import { PRINTF } from "../../syntax/printf.ts";
import { unicodeEscape } from "../../text/escapes.ts";
import type { TextSource } from "../../text/source.ts";
import { escapeXml, isWellFormed } from "./parse.ts";

/** The tags that Android turns into styles. */
const STYLE_TAG = /^([abiu]|annotation|big|em|font|li|marquee|small|strike|strong|su[bp]|tt|ul)$/;

/** An opening, closing or self-closing tag. */
const TAG = /<(\/?)([A-Za-z][\w-]*)(?:\s+[\w-]+\s*=\s*(?:"[^"<]*"|'[^'<]*'))*\s*(\/?)>/g;

/** A noncharacter that keeps the place of an element while the text around it is escaped. */
const GAP = "\ufdd4";

const escapeText = (text: string): string =>
  text
    .replace(/[\\"']|^[@?]/g, "\\$&")
    .replaceAll("\n", "\\n")
    .replaceAll("\t", "\\t")
    .replace(/^ | $|(?<= ) |[\p{Cc}\ufffe\uffff]/gu, unicodeEscape);

/** Whether a tag is to be an element. A model with escaped tags is HTML that the app parses, so its tags stay text. */
const isElementIn = (model: string, name: string): boolean => {
  if (RegExp(`<${name}[\\s/>]`).test(model)) return true;
  return STYLE_TAG.test(name) && !/&lt;\/?[a-z]/i.test(model);
};

/** The offsets of the tags that become elements. Each is closed, and they nest. */
const elementOffsets = (text: string, model: string): Set<number> => {
  const offsets = new Set<number>();
  const open: { name: string; tag: string; index: number }[] = [];
  for (const { 0: tag, 1: isClosing, 2: name = "", 3: isEmpty, index } of text.matchAll(TAG)) {
    if (!isElementIn(model, name)) continue;
    if (!isClosing) {
      if (!isEmpty) open.push({ name, tag, index });
      else if (isWellFormed(tag)) offsets.add(index);
      continue;
    }
    const depth = open.findLastIndex((other) => other.name === name);
    const [opening] = depth < 0 ? [] : open.splice(depth);
    if (opening && isWellFormed(opening.tag + tag)) offsets.add(opening.index).add(index);
  }
  return offsets;
};

const withoutPosition = (placeholder: string): string => placeholder.replace(/^%1\$/, "%");

/** The opening tag of each `<xliff:g>` of a model, by the placeholder within it. */
const wrappersIn = (model: string): Map<string, string> => {
  const matches = [...model.matchAll(/(<xliff:g\b[^>]*>)([^<]*)<\/xliff:g>/g)];
  return new Map(matches.map(([, opening = "", inner = ""]) => [withoutPosition(inner), opening]));
};

/** The content of a `<string>` or `<item>`. It keeps to the CDATA, markup and `<xliff:g>` wrappers of `model`. */
export const printAndroidText = (source: TextSource, text: string, model = ""): string => {
  if (model.includes("<![CDATA[") && text && !text.includes("]]>"))
    return `<![CDATA[${source.fit(escapeText(text), unicodeEscape)}]]>`;

  const offsets = elementOffsets(text, model);
  const tags: string[] = [];
  const withGaps = text.replace(TAG, (tag, _closing, _name, _empty, offset: number) => {
    if (!offsets.has(offset)) return tag;
    tags.push(tag);
    return GAP;
  });
  const wrappers = wrappersIn(model);
  const wrap = (placeholder: string): string => {
    const opening = wrappers.get(withoutPosition(placeholder));
    return opening ? `${opening}${placeholder}</xliff:g>` : placeholder;
  };
  return escapeText(withGaps)
    .split(GAP)
    .map((part, index) => escapeXml(part, source).replace(PRINTF, wrap) + (tags[index] ?? ""))
    .join("");
};

/** Whether `aapt2` wants `formatted="false"` for a text, because it has several `%` and not all have a position. */
export const needsUnformatted = (text: string): boolean => {
  const signs: string[] = text.replace(/%[%n]/g, "").match(/%(?!$)(\d+\$)?/g) ?? [];
  return signs.length > 1 && signs.includes("%");
};
