import { describeProblem, type KeyRef } from "@verbind/project/internal";

/** A number with its noun, as in `2 keys`. */
export const counted = (count: number, noun: string): string =>
  `${count.toLocaleString("en")} ${noun}${count === 1 ? "" : "s"}`;

/** Problems go to the error stream, apart from a command's result. */
export const printProblems = (problems: Parameters<typeof describeProblem>[0][]): void => {
  if (problems.length) console.error(problems.map(describeProblem).join("\n"));
};

/** A text in which nothing can move a terminal's cursor. */
export const printable = (text: string): string => text.replace(/\p{Cc}/gu, "?");

/** A text in quotes, safe to print in a terminal. */
export const quoted = (text: string): string => printable(JSON.stringify(text));

/** A key as commands print it. */
export const nameOf = ({ channel, key }: KeyRef): string =>
  `${quoted(key)}${channel === "default" ? "" : ` in ${printable(channel)}`}`;
