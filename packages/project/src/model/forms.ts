// A file may give each form of a plural or select a key of its own, such as `gender.male` or `files_one`. The project's
// catalogs have only the whole message, so a form is never separate work for a translator. An app gets both.
import { keyId, own } from "@verbind/core/internal";
import { formHoldersIn, type FormMessage, formMessage, formMessagesOf, put } from "@verbind/formats/internal";
import type { MessageRef } from "../support/refs.ts";
import { type Project, sheetsOf } from "./project.ts";

/** Computes a value once for each project, locale and channel. The channel may be an alias. */
const perCatalog = <Value>(
  compute: (project: Project, locale: string, channel: string) => Value,
): ((project: Project, locale: string, channel: string) => Value) => {
  const caches = new WeakMap<Project, Map<string, Value>>();
  return (project, locale, name) => {
    const channel = project.aliases.get(name) ?? name;
    // A caller may ask for any locale or channel, so only those that exist are stored.
    if (!project.catalogOf(locale, channel)) return compute(project, locale, channel);
    const cache = caches.get(project) ?? new Map<string, Value>();
    caches.set(project, cache);
    const id = keyId(locale, channel);
    if (!cache.has(id)) cache.set(id, compute(project, locale, channel));
    return cache.get(id) as Value;
  };
};

/** Maps the key of each form that a locale's files have to the key of the message that holds the form. */
export const formHoldersOf = perCatalog((project, locale, channel): Map<string, string> => {
  const { messages } = project.catalogOf(locale, channel) ?? {};
  const holders = sheetsOf(project, locale, channel).flatMap((sheet) => [...formHoldersIn(sheet)]);
  return new Map(holders.filter(([key]) => own(messages, key) === undefined));
});

/**
 * The key of the source locale's message that holds a form. It is absent for any key that is not a form's.
 *
 * @example holderOf(project, "default", "gender.male"); // "gender"
 */
export const holderOf = (project: Project, channel: string, key: string): string | undefined =>
  formHoldersOf(project, project.sourceLocale, channel).get(key);

/** The text that a locale's file has for a form, without any stand-in. It is empty if there is none. */
export const ownFormAt = (project: Project, { locale, channel, key }: MessageRef): string => {
  const sheet = sheetsOf(project, locale, channel).findLast(({ ungrouped }) => ungrouped.has(key));
  const hasText = sheet?.ungrouped.get(key)?.units[0].text;
  return (hasText && formMessage(project.assembly, sheet, key)) || "";
};

/** A locale's messages for its own forms and for those of the source locale. */
export const formsOf = perCatalog((project, locale, channel): FormMessage[] => {
  const catalog = project.catalogOf(locale, channel);
  return catalog ? formMessagesOf(project.assembly, catalog) : [];
});

/** The messages that an app gets for a locale and channel: the catalog's, and those of its forms. */
export const servedMessages = perCatalog((project, locale, channel): Record<string, string> | undefined => {
  const messages = project.catalogOf(locale, channel)?.messages;
  const forms = messages ? formsOf(project, locale, channel) : [];
  if (!forms.length) return messages;
  const served = { ...messages };
  for (const { key, message } of forms) put(served, key, message);
  return served;
});
