import type { Problem } from "@verbind/formats";

type PrintableProblem = Omit<Problem, "code" | "severity"> & { code: string; severity: string };

/** A problem in one line, beginning with the place in the form that terminals and editors link. */
export const describeProblem = ({ file, line, severity, code, key, message }: PrintableProblem): string =>
  `${file}${line ? `:${line}` : ""}: ${severity} ${code}: ${key === undefined ? "" : `${JSON.stringify(key)}: `}${message}`
    // A file's text must not move a terminal's cursor.
    .replace(/\p{Cc}/gu, (control) =>
      JSON.stringify(control)
        .slice(1, -1)
        .replace(/\p{Cc}/u, "?"),
    );

/** How many warnings of one code and locale are listed. */
const MAX_ALIKE = 5;

/** A line for each problem. Unless `all` are wanted, warnings past the first few of their kind are only counted. */
export const summarize = (problems: PrintableProblem[], all = false): string[] => {
  const counts = new Map<string, number>();
  const listed = problems.filter(({ severity, code, locale }) => {
    const kind = locale ? `${code} in ${locale}` : code;
    return (
      all || severity === "error" || counts.set(kind, (counts.get(kind) ?? 0) + 1).get(kind)! <= MAX_ALIKE
    );
  });
  const rest = [...counts].filter(([, count]) => count > MAX_ALIKE);
  return [
    ...listed.map(describeProblem),
    ...rest.map(
      ([kind, count]) => `and ${count - MAX_ALIKE} more of ${kind}; \`verbind check --all\` lists them`,
    ),
  ];
};
