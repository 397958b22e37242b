import type { Project } from "../../model/project.ts";
import type { CheckedProblem } from "../../problems/codes.ts";
import { summarize } from "../../problems/describe.ts";
import { indexBy } from "../../support/maps.ts";
import { onePerCause } from "./causes.ts";

const MAX_LISTED = 8;

/** Missing translations are routine, unless the config makes them errors. */
const isRoutine = ({ code, severity }: CheckedProblem): boolean =>
  code === "missing-translation" && severity !== "error";

const missingLine = (missing: CheckedProblem[]): string => {
  const byLocale = [...indexBy(missing, ({ locale = "" }) => [locale])];
  const counts = byLocale
    .toSorted(([, a], [, b]) => b.length - a.length)
    .map(([locale, problems]) => `${problems.length} in ${locale}`);
  const more = counts.length > MAX_LISTED ? ", …" : "";
  const subject = missing.length === 1 ? "1 translation is" : `${missing.length} translations are`;
  return `${subject} missing (${counts.slice(0, MAX_LISTED).join(", ")}${more}). Run \`verbind status --list\` for the keys.`;
};

/** The lines that a build prints: each cause once, and one line for all missing translations. */
export const buildReport = (problems: CheckedProblem[], project: Project): string[] => {
  const missing = problems.filter(isRoutine);
  const others = problems.filter((problem) => !isRoutine(problem));
  const lines = summarize(onePerCause(others, project));
  return missing.length ? [...lines, missingLine(missing)] : lines;
};
