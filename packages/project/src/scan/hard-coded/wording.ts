// Tells a text that is meant for readers from symbols, units and code. In doubt, it is not for readers.

/** Stands for a value that code puts into a text. */
export const VALUE_MARK = "\uFFFC";

const UNIT =
  /^(?:px|r?em|pt|v[hw]|dpi|[mµn]s|sec|min|hrs?|[kcm]m|ft|mi|mph|kph|[km]g|lbs?|oz|ml|[kmgt]i?b(?:it)?|[kmg]?bps|[kmg]?hz|fps|db|kwh?)$/i;

/** Letters, maybe with hyphens or apostrophes between them. So no URL, path, number or `snake_case` is a word. */
const WORD = /^[\p{L}\p{M}]+(?:['’-][\p{L}\p{M}]+)*$/u;

/** These scripts have no spaces, and one letter may be a word. */
const UNSPACED = /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Hangul}\p{sc=Thai}]/u;

/** A name such as `iPhone` or `WebRTC`, or an abbreviation such as `CPU`. */
const NAME = /\p{Ll}\p{Lu}|^\p{Lu}{2,5}s?$/u;

const AROUND_WORD = /^[\p{Ps}\p{Pi}"'¿¡*…]+|[\p{Pe}\p{Pf}"'.,:;!?*…]+$/gu;

const isWord = (token: string): boolean => {
  if (UNSPACED.test(token)) return true;
  const word = token.replace(AROUND_WORD, "");
  return word.length > 1 && WORD.test(word) && !UNIT.test(word) && !NAME.test(word);
};

/** An assignment, a flag, a block, or one token such as `front-door`. */
const CODE = /[={}]|(?:^|\s)--?[a-z]|^[a-z]+(?:-[a-z]+)+$/;

/** Whether a text has words to translate. `attribute` is the one that holds the text, if any does. */
export const isForReaders = (text: string, attribute?: string): boolean => {
  if (CODE.test(text)) return false;
  // `placeholder="admin"` is a sample of what to type, and `label="title"` names a field of a component's items.
  if ((attribute === "placeholder" || attribute === "label") && /^[a-z]+$/.test(text)) return false;
  return text.split(/\s+/).some(isWord);
};
