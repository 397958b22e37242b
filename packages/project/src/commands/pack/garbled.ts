/** What a byte after the first of a UTF-8 character is in Latin-1 or Windows-1252. */
const TRAIL = "[\\x80-\\xbf€‚ƒ„…†‡ˆ‰Š‹ŒŽ‘’“”•–—˜™š›œžŸ]";

const MISREAD = RegExp(`[\\xc2-\\xdf]${TRAIL}|[\\xe0-\\xef]${TRAIL}{2}|[\\xf0-\\xf4]${TRAIL}{3}`, "g");

/** UTF-8 that was read as a code page has nothing outside ASCII but such sequences. German has one by chance in `groß“`. */
const isMisread = (text: string): boolean =>
  /[\xc2-\xc5\xce-\xd1\xd7-\xd9\xe0-\xf0]/.test(text.match(MISREAD)?.join("") ?? "") &&
  !/[^\0-\x7f]/.test(text.replace(MISREAD, ""));

/** A code page saves the letters that it lacks as question marks. */
const hasLostLetters = (text: string, earlier: string): boolean => {
  const [letters, before] = [[...text], [...earlier]];
  const isOnlyChange =
    letters.length === before.length &&
    letters.every(
      (letter, index) =>
        letter === before[index] || (letter === "?" && /[^\P{L}a-zA-Z]/u.test(before[index]!)),
    );
  return (
    isOnlyChange ||
    (/\ufffd|\?{3}[^?]+\?{2}|^\?{3,}$|\p{L}\?+\p{Ll}+(?![\w=])/u.test(text) && !/\ufffd|\?\S/.test(earlier))
  );
};

/** Whether a text differs from the earlier one because a program took its file for another encoding. */
export const isGarbled = (text: string, earlier: string): boolean =>
  isMisread(text) || hasLostLetters(text, earlier);
