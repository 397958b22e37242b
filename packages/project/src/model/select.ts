import { canonical, distinct } from "@verbind/core/internal";
import { localeReader } from "@verbind/formats/internal";
import { ProjectError } from "../support/error.ts";
import { matcher } from "../support/matcher.ts";
import { targetLocales } from "./keys.ts";
import type { Project } from "./project.ts";

/** The locale that a name stands for. That is itself if the project has it, and else what the setting `locales` says. */
export const localeCalled = ({ config, locales }: Project, name: string): string => {
  const locale = canonical(name);
  return locales.includes(locale) ? locale : localeReader(config, () => false)(name) || locale;
};

/** Patterns for locales, in which each name is replaced by its locale. */
export const localePatterns = (
  project: Project,
  patterns: readonly string[] | undefined,
): string[] | undefined =>
  patterns?.map((pattern) =>
    pattern.includes("*")
      ? pattern.replaceAll("_", "-")
      : pattern.replace(/[^!].*/, (name) => localeCalled(project, name)),
  );

/** The project's locales of these names, or without any, all into which it is translated. */
export const localesNamed = (project: Project, names: readonly string[] = []): string[] => {
  const targets = targetLocales(project);
  const named = names.map((name) => localeCalled(project, name));
  for (const locale of named) {
    if (locale === project.sourceLocale) throw new ProjectError(`${locale} is the source locale.`);
    if (!targets.includes(locale))
      throw new ProjectError(
        `The project has no locale ${locale}${targets[0] ? `, only ${targets.join(", ")}` : ""}. Start it with \`verbind add ${locale}\`.`,
      );
  }
  return names.length ? distinct(named) : targets;
};

/** The project's channels that match these patterns, or without any, all. */
export const channelsNamed = ({ channels, aliases }: Project, patterns?: readonly string[]): string[] => {
  const named = channels.filter(matcher(patterns?.map((name) => aliases.get(name) ?? name)));
  if (patterns && !named.length)
    throw new ProjectError(`No channel matches ${patterns.join(", ")}. They are ${channels.join(", ")}.`);
  return named;
};
