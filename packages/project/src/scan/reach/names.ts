// Finds the keys that a text spells out. Only their words are compared, and not what stands between those, so
// `menu.file` is also found in `messages.menu?.file` and `"menu:file"`, and a sentence is found across line breaks.
import { decodeHTML } from "entities";
import { appendTo } from "../../support/maps.ts";

const WORD = /[\p{L}\p{N}\p{M}_]+/gu;

/** The words of a key or a text. */
export const wordsOf = (text: string): string[] => text.match(WORD) ?? [];

const ESCAPE = /\\(?:u\{([\da-f]{1,5})\}|u([\da-f]{4})|x([\da-f]{2})|([^]))/gi;
const CONTROLS: Record<string, string> = { n: "\n", r: "\r", t: "\t" };

const decodeEscape = (_escape: string, ...groups: (string | undefined)[]): string => {
  const [braced, long, short, character = ""] = groups;
  const hex = braced ?? long ?? short;
  return hex ? String.fromCodePoint(Number.parseInt(hex, 16)) : (CONTROLS[character] ?? character);
};

/** A text as it is written, and with its backslash escapes and its entities decoded, where that differs. */
export const spellingsOf = (text: string): string[] => {
  const unescaped = text.includes("\\") ? text.replace(ESCAPE, decodeEscape) : text;
  const decoded = /&#?\w+;/.test(text) ? decodeHTML(text) : text;
  return [...new Set([text, unescaped, decoded])];
};

/** A tree of names, with a branch for each next word. */
interface WordNode {
  names: string[];
  next: Map<string, WordNode>;
}

const treeOf = (names: Iterable<string>): WordNode => {
  const root: WordNode = { names: [], next: new Map() };
  for (const name of names) {
    let node = root;
    for (const word of wordsOf(name)) {
      const child = node.next.get(word) ?? { names: [], next: new Map() };
      node.next.set(word, child);
      node = child;
    }
    node.names.push(name);
  }
  return root;
};

/** Returns a function that gives those of the names that a text has. */
export const nameFinder = (names: Iterable<string>): ((text: string) => Set<string>) => {
  const root = treeOf(names);
  return (text) => {
    // A name such as `…` has no words.
    const found = new Set(root.names.filter((name) => text.includes(name)));
    const words = wordsOf(text);
    for (let start = 0; start < words.length; start++) {
      let node = root.next.get(words[start] ?? "");
      for (let end = start + 1; node; end++) {
        for (const name of node.names) found.add(name);
        node = node.next.get(words[end] ?? "");
      }
    }
    return found;
  };
};

/**
 * Returns a function that gives those of the names that are two of some strings with a separator, as a wrapper makes
 * `page.title` of `"page"` and `"title"`.
 */
export const joinedNameFinder = (names: Iterable<string>): ((strings: Set<string>) => string[]) => {
  const namesByHead = new Map<string, string[]>();
  for (const name of names) {
    for (const { index } of name.matchAll(/(?<!^)[._:/|](?!$)/g))
      appendTo(namesByHead, name.slice(0, index), name);
  }
  return (strings) =>
    [...strings].flatMap(
      (head) => namesByHead.get(head)?.filter((name) => strings.has(name.slice(head.length + 1))) ?? [],
    );
};
