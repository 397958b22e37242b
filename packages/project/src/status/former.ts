import { formerMessage, mayHaveFormer } from "@verbind/formats/internal";
import { messageAt, type Project, sheetsOf } from "../model/project.ts";
import type { MessageRef } from "../support/refs.ts";
import type { KeySpellings } from "./respell.ts";

/** A message as version 0.1.0 read it from the same file, or nothing if that is the same as today. */
export const formerMessageAt = (project: Project, ref: MessageRef): string | undefined => {
  const message = messageAt(project, ref);
  if (!message || !mayHaveFormer(message)) return undefined;
  const sheet = sheetsOf(project, ref.locale, ref.channel).findLast(({ items }) => items.has(ref.key));
  return sheet && formerMessage(project.assembly, sheet, ref.key, message);
};

/** A translation and its source, in today's spelling and the former one. An edit of the source is taken as typed. */
export const spellingsAt = (project: Project, ref: MessageRef): KeySpellings => {
  const sourceRef = { ...ref, locale: project.sourceLocale };
  const texts = { source: messageAt(project, sourceRef) ?? "", message: messageAt(project, ref) ?? "" };
  if (ref.locale === project.sourceLocale) return texts;
  return {
    ...texts,
    formerSource: formerMessageAt(project, sourceRef),
    formerMessage: formerMessageAt(project, ref),
  };
};
