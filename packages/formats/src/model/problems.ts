import type { Problem, ProblemCode } from "./types.ts";

/** Where a problem is. Everything but the file is optional. */
export type ProblemPlace = Omit<Problem, "code" | "severity" | "message">;

/** After these problems, text is missing. All others are warnings. */
const ERRORS: ProblemCode[] = ["invalid-file", "invalid-message", "unplaced-file", "cannot-write"];

/** Creates a problem with the severity that its code has. */
export const createProblem = (code: ProblemCode, place: ProblemPlace, message: string): Problem => ({
  code,
  severity: ERRORS.includes(code) ? "error" : "warning",
  ...place,
  message,
});

/** In a file with several locales, a repeated key is one problem and not one for each locale. */
const identityOf = ({ code, file, line, locale, key, message }: Problem): string =>
  [file, line, code === "duplicate-key" ? "*" : locale, key, message].join("\0");

const byFileAndLine = (a: Problem, b: Problem): number => {
  if (a.file !== b.file) return a.file < b.file ? -1 : 1;
  return (a.line ?? 0) - (b.line ?? 0);
};

/** Sorts problems by file and line. A text that several channels share has each of its problems listed once. */
export const sortProblems = (problems: Problem[]): Problem[] => {
  // The map is filled from the end, so that the first of several equal problems is the one that stays.
  const unique = new Map(problems.toReversed().map((problem) => [identityOf(problem), problem]));
  return [...unique.values()].reverse().sort(byFileAndLine);
};
