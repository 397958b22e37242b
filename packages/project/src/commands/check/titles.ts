// English title case, as in "The Old Man and the Sea". Where the style guides differ, either spelling passes.
import { parseMessage } from "@verbind/core/internal";
import { piecesIn } from "../../message/signature.ts";
import { sentencesOf } from "./texts.ts";

/** Every guide writes these in lower case within a title. */
const MINOR = /^(a|an|the|and|or|nor|of|at|for|to)$/;

/** These may be part of a verb, as in "Sign In", or are long enough for some guides to capitalize them. */
const EITHER =
  /^(as|but|by|if|in|off|on|out|per|so|up|via|vs|yet|about|above|across|after|against|along|among|around|before|behind|below|between|during|from|into|like|near|onto|over|since|than|through|toward|under|until|upon|versus|with|within|without)$/;

/** Only a plain word is judged, or the first part of one with hyphens. `iPhone`, `PDF` and `example.com` are names. */
const PLAIN_WORD = /^[("'“‘]*(\p{L}\p{Ll}*)(?:['’-]\p{L}+)*[)"'”’.,:;!?…]*$/u;

const capitalized = (word: string): string => word.charAt(0).toUpperCase() + word.slice(1);

const spellingInTitle = (word: string, isAtEdge: boolean): string => {
  const lowerCase = word.toLowerCase();
  if (isAtEdge) return capitalized(word);
  // The "A" of "Plan A Details" is no article.
  if (EITHER.test(lowerCase) || word === "A") return word;
  return MINOR.test(lowerCase) ? lowerCase : capitalized(word);
};

const correctionsIn = (title: string): string[] =>
  title.split(/(?<=[:.!?])\s+|\s+[–—|-]\s+/).flatMap((part) => {
    const tokens = part.trim().split(/\s+/);
    return tokens.flatMap((token, index) => {
      const word = PLAIN_WORD.exec(token)?.[1];
      if (!word) return [];
      const spelling = spellingInTitle(word, index === 0 || index === tokens.length - 1);
      return spelling === word ? [] : `"${spelling}" for "${word}"`;
    });
  });

/** Names the words of an English title that have the wrong case. Other languages have no title case. */
export const titleFault = (message: string, locale: string): string | undefined => {
  if (!/^en\b/.test(locale) || !piecesIn(message)) return undefined;
  const corrections = new Set(sentencesOf(parseMessage(message)).flatMap(correctionsIn));
  return corrections.size ? `it is a title; write ${[...corrections].join(", ")}` : undefined;
};
