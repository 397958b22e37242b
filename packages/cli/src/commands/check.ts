import {
  type CheckedProblem,
  checkProject,
  type CheckCode,
  CODES,
  localePatterns,
  matcher,
  nearest,
  openProject,
  ProjectError,
  type Severity,
  summarize,
} from "@verbind/project/internal";
import { type Command, Option } from "commander";
import { collect, type ProjectFlags, settingsIn, withProject } from "../options.ts";
import { counted } from "../print.ts";

interface CheckFlags extends ProjectFlags {
  format: "text" | "json" | "github";
  json?: boolean;
  all?: boolean;
  locale?: string[];
  channel?: string[];
  severity?: string[];
}

/** The note for a project in which no code uses a key. */
export const NO_CODE = "No code that uses a key was found, so no key is called unused.";

const severitiesIn = (pairs: string[] = []): Partial<Record<CheckCode, Severity>> =>
  Object.fromEntries(
    pairs.map((pair) => {
      const [code = "", level = ""] = pair.split("=");
      if (!Object.hasOwn(CODES, code))
        throw new ProjectError(`"${code}" is no code; did you mean "${nearest(code, Object.keys(CODES))}"?`);
      if (!/^(error|warning|info|off)$/.test(level))
        throw new ProjectError(`--severity takes ${code}=error, warning, info or off.`);
      return [code, level];
    }),
  );

const asJson = (problems: CheckedProblem[]): string => {
  const rows = problems.map(
    ({ code, severity, file, line = null, locale = null, channel = null, key = null, message }) => ({
      code,
      severity,
      file,
      line,
      locale,
      channel,
      key,
      message,
    }),
  );
  return JSON.stringify({ problems: rows }, null, 2);
};

/** A workflow command, which GitHub shows on the line. */
const asAnnotation = ({ severity, file, line, code, key, message }: CheckedProblem): string => {
  const escape = (text: string, special: RegExp): string =>
    text.replace(
      special,
      (character) => `%${character.charCodeAt(0).toString(16).toUpperCase().padStart(2, "0")}`,
    );
  const text = `${key === undefined ? "" : `${JSON.stringify(key)}: `}${message}. ${CODES[code].remedy}`;
  return `::${severity === "info" ? "notice" : severity} file=${escape(file, /[%\r\n:,]/g)}${line ? `,line=${line}` : ""},title=${code}::${escape(text, /[%\r\n]/g)}`;
};

const asText = (problems: CheckedProblem[], all: boolean | undefined): string[] => {
  const count = (wanted: string): number => problems.filter(({ severity }) => severity === wanted).length;
  const remedies = [...new Set(problems.map(({ code }) => code))].map(
    (code) => `${code}: ${CODES[code].remedy}`,
  );
  return problems.length
    ? [
        ...summarize(problems, all),
        "",
        ...remedies,
        "",
        `${counted(count("error"), "error")}, ${counted(count("warning"), "warning")}.`,
      ]
    : ["No problems."];
};

const linesIn = (format: string, problems: CheckedProblem[], all: boolean | undefined): string[] => {
  if (format === "json") return [asJson(problems)];
  return format === "github" ? problems.map(asAnnotation) : asText(problems, all);
};

/** Adds the command `verbind check`. */
export const addCheck = (program: Command): Command =>
  withProject(
    program
      .command("check")
      .summary("find what is missing, broken or unused; it writes nothing")
      .addOption(
        new Option("--format <name>", "how to print the problems")
          .choices(["text", "json", "github"])
          .default("text"),
      )
      .option("--json", "short for --format json")
      .option("--all", "list every warning, and every place where one cause shows")
      .option(
        "--locale <patterns>",
        'only these locales, as in de,fr or "pt-*"; "!ja" leaves one out',
        collect,
      )
      .option("--channel <patterns>", "the same for channels", collect)
      .option(
        "--severity <code=level>",
        "as in missing-translation=error; a level is error, warning, info or off",
        collect,
      ),
  ).action(async (flags: CheckFlags) => {
    const severity = severitiesIn(flags.severity);
    const project = await openProject(settingsIn(flags));
    if (!project.assembly.files.length)
      throw new ProjectError(`${project.folders[0]!.path} has no translation files.`);
    for (const [flag, names] of [
      ["locale", project.locales],
      ["channel", [...project.channels, ...project.aliases.keys()]],
    ] as const) {
      const patterns = flag === "locale" ? localePatterns(project, flags.locale) : flags.channel;
      if (patterns && !names.some(matcher(patterns)))
        throw new ProjectError(`--${flag} matches none of ${names.join(", ")}.`);
    }
    const { problems, hasCode } = await checkProject(project, {
      severity,
      locales: flags.locale,
      channels: flags.channel,
      all: flags.all,
    });
    const format = flags.json ? "json" : flags.format;
    const lines = linesIn(format, problems, flags.all);
    process.stdout.write(lines.map((line) => `${line}\n`).join(""));
    if (!hasCode) console[format === "text" ? "log" : "error"](NO_CODE);
    if (problems.some((problem) => problem.severity === "error")) process.exitCode = 1;
  });
