import type { Problem, ProblemCode } from "./types.ts";

export const severityOf = (code: ProblemCode): Problem["severity"] =>
  /^(invalid-file|invalid-message|unplaced-file|cannot-write)$/.test(code) ? "error" : "warning";

/** By file and line. A text that several channels share has each of its problems once. */
export const sortProblems = (problems: Problem[]): Problem[] =>
  [
    ...new Map(
      problems
        .toReversed()
        .map((problem) => [
          `${problem.file} ${problem.line} ${problem.code === "duplicate-key" || problem.locale} ${problem.key} ${problem.message}`,
          problem,
        ]),
    ).values(),
  ]
    .reverse()
    .sort((a, b) => (a.file < b.file ? -1 : +(a.file > b.file)) || (a.line ?? 0) - (b.line ?? 0));
