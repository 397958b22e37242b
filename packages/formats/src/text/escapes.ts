/** Escapes each UTF-16 unit of a text as `\uXXXX`. */
export const unicodeEscape = (text: string): string =>
  text.replace(/[^]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`);

/** The character for the hexadecimal digits of an escape. */
export const fromHex = (digits: string): string => String.fromCodePoint(Number.parseInt(digits, 16));

/** What the letter after a backslash stands for in a C string. */
export const CONTROLS: Record<string, string> = {
  n: "\n",
  t: "\t",
  r: "\r",
  a: "\x07",
  b: "\b",
  f: "\f",
  v: "\v",
};
