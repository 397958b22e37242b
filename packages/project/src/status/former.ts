import { keyId, own } from "@verbind/core/internal";
import { formerMessage } from "@verbind/formats/internal";
import { messageAt, type Project, sheetsOf } from "../model/project.ts";
import type { KeyRef, MessageRef } from "../support/refs.ts";
import type { KeySpellings } from "./respell.ts";

/** A message as version 0.1.0 read it from the same file, or nothing if that is the same as today. */
export const formerMessageAt = (project: Project, ref: MessageRef): string | undefined => {
  const message = messageAt(project, ref);
  if (!message) return undefined;
  const { locale, channel, key } = ref;
  // A bilingual file may quote another source text, so this has to be the sheet that supplies the message.
  const path: string | undefined = own(project.catalogOf(locale, channel)?.entries, key)?.file;
  const sheets = project.assembly
    .sheetsOf(locale, channel)
    .filter(({ file, items }) => file.path === path && items.get(key)?.units[0].text !== undefined);
  const sheet = sheets.findLast(({ table }) => !table.isImplied) ?? sheets.at(-1);
  return sheet && formerMessage(project.assembly, sheet, key, message);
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

/** A key that version 0.1.0 knew by another name, as it knew some of Symfony's by their ids. */
export interface RenamedKey extends KeyRef {
  formerKey: string;
}

/** The source locale's keys that have a former name. */
export const renamedKeysIn = (project: Project): RenamedKey[] =>
  project.channels.flatMap((channel) =>
    sheetsOf(project, project.sourceLocale, channel).flatMap(({ table }) =>
      table.units.flatMap(({ key, formerKey }) => (formerKey ? { channel, key, formerKey } : [])),
    ),
  );

/** Returns a function that gives a stored record today's channel and key. Each of Rails' files used to be a channel. */
export const createRenamer = (project: Project): (<Ref extends KeyRef>(record: Ref) => Ref) => {
  const keys = new Map(
    renamedKeysIn(project).map(({ channel, key, formerKey }) => [keyId(channel, formerKey), key]),
  );
  return (record) => {
    const channel = project.aliases.get(record.channel) ?? record.channel;
    return { ...record, channel, key: keys.get(keyId(channel, record.key)) ?? record.key };
  };
};
