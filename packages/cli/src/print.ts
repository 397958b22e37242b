import { describeProblem } from "@verbind/project/internal";

export const counted = (count: number, noun: string): string =>
  `${count.toLocaleString("en")} ${noun}${count === 1 ? "" : "s"}`;

/** Problems go to the error stream, apart from a command's result. */
export const printProblems = (problems: Parameters<typeof describeProblem>[0][]): void => {
  if (problems.length) console.error(problems.map(describeProblem).join("\n"));
};
