const isDigit = (codePoint: number): boolean => /\p{Nd}/u.test(String.fromCodePoint(codePoint));

/** Unicode keeps each script's digits in a row from 0 to 9, and some rows touch. */
const toLatin = (digit: string): string => {
  const codePoint = digit.codePointAt(0)!;
  let start = codePoint;
  while (isDigit(start - 1)) start--;
  return `${(codePoint - start) % 10}`;
};

/** What a person has typed or pasted, with Latin digits, plain spaces and signs, and no invisible marks. */
export const normalize = (text: string): string =>
  text
    .normalize()
    .replace(/\p{Cf}/gu, "")
    .replace(/\p{Nd}/gu, toLatin)
    .replace(/[！-～]/g, (wide) => wide.normalize("NFKC"))
    .replace(/[−‐‑–]/g, "-")
    .replace(/[’‘ʼ]/g, "'")
    .replace(/\s+/g, " ")
    .trim();
