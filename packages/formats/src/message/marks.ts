// Some formats have arguments that are not text, such as XLIFF's `<x/>`. A container puts such an argument into a text
// as its name between two noncharacters, which every syntax leaves alone.

/** The character that begins a marked argument. */
export const MARK = "\ufdd0";

/** Matches a marked argument, and captures its name. */
export const MARKED_ARGUMENT = /\ufdd0([^\ufdd1]*)\ufdd1/g;

/** What stands in a text for the argument with this name. */
export const markArgument = (name: string): string => `${MARK}${name}\ufdd1`;
