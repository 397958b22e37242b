import { canonical, distinct } from "@verbind/core/internal";
import { ProjectError } from "../support/error.ts";
import { matcher } from "../support/matcher.ts";
import { targetLocales } from "./keys.ts";
import type { Project } from "./project.ts";

/** The project's locales of these names, or without any, all into which it is translated. */
export const localesNamed = (project: Project, names: readonly string[] = []): string[] => {
  const targets = targetLocales(project);
  for (const locale of names.map(canonical)) {
    if (locale === project.sourceLocale) throw new ProjectError(`${locale} is the source locale.`);
    if (!targets.includes(locale))
      throw new ProjectError(
        `The project has no locale ${locale}${targets[0] ? `, only ${targets.join(", ")}` : ""}. Start it with \`verbind add ${locale}\`.`,
      );
  }
  return names.length ? distinct(names.map(canonical)) : targets;
};

/** The project's channels that match these patterns, or without any, all. */
export const channelsNamed = ({ channels, aliases }: Project, patterns?: readonly string[]): string[] => {
  const named = channels.filter(matcher(patterns?.map((name) => aliases.get(name) ?? name)));
  if (patterns && !named.length)
    throw new ProjectError(`No channel matches ${patterns.join(", ")}. They are ${channels.join(", ")}.`);
  return named;
};
