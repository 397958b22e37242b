import { own } from "@verbind/core/internal";
import { appendTo } from "../support/maps.ts";
import type { Project } from "./project.ts";

/**
 * The source's keys that may lack translations, and that nobody translates. Where most such keys of a file do have a
 * translation, the mark only quiets a linter, and none of them is listed.
 */
export const unwantedKeys = (project: Project, channel: string): Set<string> => {
  const source = project.catalogOf(project.sourceLocale, channel);
  const byFile = new Map<string | undefined, string[]>();
  for (const [key, { state, file }] of Object.entries(source?.entries ?? {})) {
    if (state === "optional") appendTo(byFile, file, key);
  }
  const translations = project.catalogs.filter((other) => other.channel === channel && other !== source);
  const isUntranslated = (key: string): boolean => !translations.some(({ messages }) => own(messages, key));
  const unwanted = [...byFile.values()].flatMap((keys) => {
    const untranslated = keys.filter(isUntranslated);
    return untranslated.length * 2 >= keys.length ? untranslated : [];
  });
  return new Set(unwanted);
};
