// A translation may use a value that Apple's calls pass and the source text does not show, or be a plural where the source
// is none. The source's spelling then does not tell the value's position or type, and a wrong one would crash the app.
import { parseMessage, printMessage } from "@verbind/core/internal";
import { type MessageEdit, renameArgument } from "@verbind/formats/internal";
import { signatureOf } from "../message/signature.ts";
import { type AppleValue, appleValues, isInteger } from "../model/apple-values.ts";
import type { Project } from "../model/project.ts";

const hasArgument = (message: string | undefined, name: string): boolean =>
  !!signatureOf(message ?? "")?.names.has(name);

const renamed = (message: string, from: string, to: string): string =>
  hasArgument(message, from) ? printMessage(renameArgument(parseMessage(message), from, to)) : message;

/** The value that `count` stands for: the same as before, or else the first integer that the message has no other name for. */
const countAmong = (values: AppleValue[], { message, entry }: MessageEdit): AppleValue | undefined => {
  const integers = values.filter(isInteger);
  const variable = entry?.spelling?.["{#count}"];
  const known = integers.find(({ name }) => variable?.startsWith(`%${Number(name) + 1}$`));
  return known ?? integers.find(({ name }) => !hasArgument(message, name)) ?? integers[0];
};

/** Gives a translation's arguments the positions and types that an Apple app passes. Any other edit stays as it is. */
export const withAppleValues = <Edit extends MessageEdit>(project: Project, edit: Edit): Edit => {
  const values = appleValues(project, edit);
  if (!values.length) return edit;
  const { entry = {}, message = "" } = edit;
  const types = Object.fromEntries(values.map(({ name, conversion }) => [`{${name}}`, `%${conversion}`]));
  const spelling = { ...types, ...entry.spelling };
  const typed = { ...edit, entry: { ...entry, spelling } };
  const count = countAmong(values, edit);
  if (!count || hasArgument(entry.source, "count") || !hasArgument(message, "count")) return typed;

  const { name, conversion } = count;
  // Only a plural has a variable, by which `count` gets its position.
  if (!signatureOf(message)?.plurals.length) return { ...typed, message: renamed(message, "count", name) };
  const ofCount = { "{count}": `%${conversion}`, "{#count}": `%${Number(name) + 1}$#@count@${conversion}` };
  return {
    ...edit,
    message: renamed(message, name, "count"),
    entry: {
      ...entry,
      source: renamed(entry.source ?? "", name, "count"),
      spelling: { ...ofCount, ...spelling },
    },
  };
};
