import { canonical } from "@verbind/core/internal";
import { waiverFor } from "../../config/waivers.ts";
import type { Project } from "../../model/project.ts";
import { localePatterns } from "../../model/select.ts";
import {
  type CheckCode,
  type CheckedProblem,
  CODES,
  type Finding,
  type Severity,
} from "../../problems/codes.ts";
import { type AppFacts, appFacts, scanApp } from "../../scan/app.ts";
import { matchUsages } from "../../scan/match.ts";
import type { Scan } from "../../scan/scan.ts";
import { readStatus } from "../../status/file.ts";
import { matcher } from "../../support/matcher.ts";
import { checkCatalogs } from "./catalogs.ts";
import { onePerCause } from "./causes.ts";
import { checkStates } from "./states.ts";

/** What to check, and how strictly. */
export interface CheckOptions {
  /** Patterns. One that begins with `!` excludes. */
  locales?: readonly string[] | undefined;
  channels?: readonly string[] | undefined;
  /** Overrides the severities of the config. */
  severity?: Partial<Record<CheckCode, Severity>> | undefined;
  /** Reports every place where a cause shows, and not each cause once. */
  all?: boolean | undefined;
}

const byFileAndLine = (a: Finding, b: Finding): number =>
  (a.file < b.file ? -1 : +(a.file > b.file)) || (a.line ?? Infinity) - (b.line ?? Infinity) || 0;

/** The problems of the translation files, and those in `more`, each with its severity, by file and line. */
export const checkFiles = (
  project: Project,
  options: CheckOptions = {},
  more: Finding[] = [],
  app?: Partial<AppFacts>,
): CheckedProblem[] => {
  const severities = { ...project.config.check?.severity, ...options.severity };
  const severityOf = (code: CheckCode): Severity => severities[code] ?? CODES[code].severity;
  const wantsStyle = (["title-case", "end-punctuation", "stray-spaces"] as const).some(
    (code) => severityOf(code) !== "off",
  );
  const [hasLocale, hasChannel] = [
    matcher(localePatterns(project, options.locales)),
    matcher(options.channels),
  ];
  const isWaived = waiverFor(project.config);
  // A fault of a whole file is that of the locale and channel in its path.
  const readings = new Map(project.assembly.files.map(({ path, reading }) => [path, reading]));
  const placed = project.problems.map((problem): Finding => {
    const { locale, channel } = readings.get(problem.file) ?? {};
    return {
      ...problem,
      locale: problem.locale ?? (locale && canonical(locale)),
      channel: problem.channel ?? (locale && channel),
    };
  });
  return [...placed, ...checkCatalogs(project, wantsStyle, app), ...more]
    .filter(
      (finding) =>
        severityOf(finding.code) !== "off" &&
        (!finding.locale || hasLocale(finding.locale)) &&
        (!finding.channel || hasChannel(finding.channel)) &&
        !isWaived(finding),
    )
    .map((finding) => ({ ...finding, severity: severityOf(finding.code) }) as CheckedProblem)
    .sort(byFileAndLine);
};

/** The problems that a build reports. The code is scanned only to tell whether its calls pass an unknown argument. */
export const checkBuild = async (project: Project): Promise<CheckedProblem[]> => {
  const problems = checkFiles(project);
  if (!problems.some(({ code }) => code === "unknown-argument")) return problems;
  const { valuesOf } = await scanApp(project);
  return checkFiles(project, {}, [], { valuesOf });
};

/** The errors that leave an app without its source text. */
export const isFatal = ({ severity, locale, code }: CheckedProblem, { sourceLocale }: Project): boolean =>
  severity === "error" && code !== "unplaced-file" && (locale ?? sourceLocale) === sourceLocale;

/** The rule parses all code a second time, so it runs only if it is on. */
const checkHardCodedText = async (
  project: Project,
  scan: Scan,
  options: CheckOptions,
): Promise<Finding[]> => {
  const severities = { ...project.config.check?.severity, ...options.severity };
  if ((severities["hard-coded-text"] ?? "off") === "off") return [];
  const { findHardCodedText } = await import("../../scan/hard-coded/hard-coded.ts");
  return findHardCodedText(scan);
};

/** The problems of the files and of the code. `hasCode` says whether any code uses a key. */
export const checkProject = async (
  project: Project,
  options: CheckOptions = {},
): Promise<{ problems: CheckedProblem[]; hasCode: boolean }> => {
  const [{ scanCode }, { findUnused }, { checkUsages }] = await Promise.all([
    import("../../scan/scan.ts"),
    import("../../scan/unused.ts"),
    import("./usages.ts"),
  ]);
  const scan = await scanCode(project);
  const use = matchUsages(project, scan);
  const search = await findUnused(project, scan, use);
  const more = [
    ...checkUsages(project, scan, use, search),
    ...(await checkHardCodedText(project, scan, options)),
    ...checkStates(project, await readStatus(project)),
  ];
  const problems = checkFiles(project, options, more, appFacts(project, scan, use));
  const reported = options.all ? problems : onePerCause(problems, project).sort(byFileAndLine);
  return { problems: reported, hasCode: !!search.unused };
};
