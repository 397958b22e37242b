// One cause often shows in many places. These steps report it once, and say in that problem how far it reaches.
import { keyId, lineage, own } from "@verbind/core/internal";
import { targetLocales } from "../../model/keys.ts";
import type { Project } from "../../model/project.ts";
import type { CheckCode, CheckedProblem } from "../../problems/codes.ts";
import { indexBy } from "../../support/maps.ts";

type FoldStep = (problems: CheckedProblem[], project: Project) => CheckedProblem[];

/** Problems that may have one cause. */
type ProblemGroup = [CheckedProblem, ...CheckedProblem[]];

const MAX_LISTED = 5;

/** Two translators can make the same mistake. From this many on, the cause is in the source. */
const MANY_LOCALES = 3;

const listLocales = (problems: CheckedProblem[]): string => {
  const listed = problems.slice(0, MAX_LISTED).map(({ locale }) => locale);
  const more = problems.length - listed.length;
  return listed.join(", ") + (more ? ` and ${more} more` : "");
};

const keyIdOf = ({ channel = "", key = "" }: CheckedProblem): string => keyId(channel, key);

const isMissing = ({ code }: CheckedProblem): boolean => code === "missing-translation";

/** Replaces each group of problems by what `merge` makes of it. Problems without a group stay, and so does the order. */
const mergeGroups = (
  problems: CheckedProblem[],
  groupOf: (problem: CheckedProblem) => string | false,
  merge: (group: ProblemGroup) => CheckedProblem | undefined,
): CheckedProblem[] => {
  const replacements = new Map<CheckedProblem, CheckedProblem[]>();
  for (const group of indexBy(problems, (problem) => [groupOf(problem) || []].flat()).values()) {
    const merged = group.length > 1 ? merge(group as ProblemGroup) : undefined;
    if (!merged) continue;
    for (const [index, problem] of group.entries()) replacements.set(problem, index ? [] : [merged]);
  }
  return problems.flatMap((problem) => replacements.get(problem) ?? problem);
};

/** A key that `pt` lacks is also missing in `pt-BR`, and translating it in `pt` fixes both. */
const withoutVariants: FoldStep = (problems, { locales }) => {
  const parents = new Map(locales.map((locale) => [locale, lineage(locale, locales).slice(1)]));
  const missing = new Set(
    problems.filter(isMissing).map((problem) => `${problem.locale} ${keyIdOf(problem)}`),
  );
  const isMissingInParent = (problem: CheckedProblem): boolean =>
    !!parents.get(problem.locale ?? "")?.some((parent) => missing.has(`${parent} ${keyIdOf(problem)}`));
  return problems.filter((problem) => !isMissing(problem) || !isMissingInParent(problem));
};

/** A locale has no text at all in a channel. */
const mergeEmptyChannels: FoldStep = (problems, project) =>
  mergeGroups(
    problems,
    (problem) => isMissing(problem) && keyId(problem.locale ?? "", problem.channel ?? ""),
    (group) => {
      const [{ locale = "", channel = "" }] = group;
      if (Object.values(project.catalogOf(locale, channel)?.messages ?? {}).some(Boolean)) return undefined;
      const message = `${locale} has no text in the channel "${channel}", and needs ${group.length} messages`;
      return { ...group[0], line: undefined, key: undefined, message };
    },
  );

/** A key is new, and no locale has it yet. */
const mergeNewKeys: FoldStep = (problems, project) => {
  const targets = targetLocales(project);
  const { sourceLocale } = project;
  return mergeGroups(
    problems,
    (problem) => isMissing(problem) && problem.key !== undefined && keyIdOf(problem),
    (group) => {
      const [{ channel = "", key = "" }] = group;
      const isTranslated = (locale: string): boolean =>
        !!own(project.catalogOf(locale, channel)?.messages, key);
      if (group.length < MANY_LOCALES || targets.some(isTranslated)) return undefined;
      const { file, line } = own(project.catalogOf(sourceLocale, channel)?.entries, key);
      return {
        ...group[0],
        file,
        line,
        locale: undefined,
        message: `it has no text in ${listLocales(group)}`,
      };
    },
  );
};

/** These are what a change of the source leaves behind in every translation. */
const AFTER_SOURCE_CHANGE = new Set<CheckCode>([
  "extra-key",
  "unknown-argument",
  "unknown-tag",
  "dropped-argument",
  "outdated-translation",
]);

/** Many translations of a key have the very same problem. */
const mergeLocales: FoldStep = (problems) =>
  mergeGroups(
    problems,
    (problem) =>
      AFTER_SOURCE_CHANGE.has(problem.code) && `${problem.code} ${problem.message} ${keyIdOf(problem)}`,
    ([first, ...others]) => {
      if (others.length + 1 < MANY_LOCALES) return undefined;
      return { ...first, message: `${first.message} (also in ${listLocales(others)})` };
    },
  );

/** A key that is reported as unknown or unused needs no second report that only a translation has it. */
const withoutEchoes: FoldStep = (problems, { aliases }) => {
  const reported = new Set(
    problems
      .filter(({ code }) => code === "unknown-key" || code === "unused-key")
      .map(({ channel = "", key = "" }) => keyId(aliases.get(channel) ?? channel, key)),
  );
  return problems.filter((problem) => problem.code !== "extra-key" || !reported.has(keyIdOf(problem)));
};

const STEPS = [withoutVariants, mergeEmptyChannels, mergeNewKeys, withoutEchoes, mergeLocales];

/** The problems, with each cause reported once. Waivers and filters come first, since they name single places. */
export const onePerCause = (problems: CheckedProblem[], project: Project): CheckedProblem[] =>
  STEPS.reduce((left, step) => step(left, project), problems);
