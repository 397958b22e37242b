import type { Problem } from "@verbind/formats";

/** A problem in one line, beginning with the place in the form that terminals and editors link. */
export const describeProblem = ({
  file,
  line,
  severity,
  code,
  key,
  message,
}: Omit<Problem, "code"> & { code: string }): string =>
  `${file}${line ? `:${line}` : ""}: ${severity} ${code}: ${key === undefined ? "" : `${JSON.stringify(key)}: `}${message}`
    // A file's text must not move a terminal's cursor.
    .replace(/\p{Cc}/gu, (control) =>
      JSON.stringify(control)
        .slice(1, -1)
        .replace(/\p{Cc}/u, "?"),
    );
