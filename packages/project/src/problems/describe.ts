import type { Problem } from "@verbind/formats";

/** A problem of any command, which may have codes of its own. */
export type PrintableProblem = Omit<Problem, "code" | "severity"> & { code: string; severity: string };

/** A file's text must not move a terminal's cursor. */
const escapeControls = (text: string): string =>
  text.replace(/\p{Cc}/gu, (control) => {
    const escaped = JSON.stringify(control).slice(1, -1);
    return escaped === control ? "?" : escaped;
  });

/** A problem in one line, beginning with the place in the form that terminals and editors link. */
export const describeProblem = ({ file, line, severity, code, key, message }: PrintableProblem): string => {
  const place = line ? `${file}:${line}` : file;
  const subject = key === undefined ? "" : `${JSON.stringify(key)}: `;
  return escapeControls(`${place}: ${severity} ${code}: ${subject}${message}`);
};

/** How many warnings of one code and locale are listed. */
const MAX_ALIKE = 5;

/** A line for each problem. Unless `all` are wanted, warnings past the first few of their kind are only counted. */
export const summarize = (problems: PrintableProblem[], all = false): string[] => {
  const lines: string[] = [];
  const counts = new Map<string, number>();
  for (const problem of problems) {
    const { severity, code, locale } = problem;
    if (!all && severity !== "error") {
      const kind = locale ? `${code} in ${locale}` : code;
      const count = (counts.get(kind) ?? 0) + 1;
      counts.set(kind, count);
      if (count > MAX_ALIKE) continue;
    }
    lines.push(describeProblem(problem));
  }
  for (const [kind, count] of counts) {
    if (count > MAX_ALIKE)
      lines.push(`and ${count - MAX_ALIKE} more of ${kind}; \`verbind check --all\` lists them`);
  }
  return lines;
};
