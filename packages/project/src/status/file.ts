import { existsSync } from "node:fs";
import { readFile } from "node:fs/promises";
import { dirname, join } from "node:path";
import { FOLDER_NAMES } from "@verbind/formats/internal";
import { baseOf, overlaysOf } from "../model/overlays.ts";
import type { Project } from "../model/project.ts";
import { writeAtomically } from "../support/disk.ts";
import { displayPath } from "../support/display-path.ts";
import { ProjectError } from "../support/error.ts";
import { publishedFolderOf } from "../support/published.ts";
import { writeTogether } from "../support/together.ts";
import { baseStatusOf, joinStatus, overlayStatusOf } from "./layers.ts";
import type { StatusFile } from "./records.ts";
import { respellStatus } from "./respell-status.ts";

export type * from "./records.ts";

const STATUS_NAME = "verbind.status.json";

/** One published folder may hold several projects. Only the one with a conventional name gets the plain file name. */
const nameOutside = (published: string, folder: string): string => {
  const inner = displayPath(published, folder);
  const isConventional =
    inner === "." || FOLDER_NAMES.some((name) => name.toLowerCase() === inner.toLowerCase());
  return isConventional ? STATUS_NAME : `verbind.${inner.replaceAll("/", ".")}.status.json`;
};

/**
 * The status file is in the project's first folder of translations. If that folder is published, as `public/locales`
 * is, a new status file goes beside `public` instead.
 */
export const statusPath = ({ config, folders }: Project): string => {
  const folder = folders[0]!.path;
  const inside = join(folder, STATUS_NAME);
  const published = publishedFolderOf(config.root, folder);
  if (!published || existsSync(inside)) return inside;
  return join(dirname(published), nameOutside(published, folder));
};

/** The status file for the texts of the overlays is in the last one, or beside the published folder around that. */
const overlayStatusPath = (project: Project): string | undefined => {
  const folder = overlaysOf(project).at(-1)?.path;
  if (!folder) return undefined;
  const published = publishedFolderOf(project.config.root, folder);
  if (!published) return join(folder, STATUS_NAME);
  const name = displayPath(dirname(published), folder).replaceAll("/", ".");
  return join(dirname(published), `verbind.${name}.status.json`);
};

/** Each record is a line, so a merge can keep those of both sides. It may leave its markers, and wrong commas. */
const afterMerge = (text: string): string =>
  text
    .replace(/^([<=>|])\1{6}.*\r?\n/gm, "")
    .replace(/([}\]])(\r?\n\s*[{"])/g, "$1,$2")
    .replace(/,(\r?\n\s*[}\]])/g, "$1");

const isListOf = (list: unknown, ...fields: string[]): boolean =>
  Array.isArray(list) &&
  list.every((record) => ["channel", "key", ...fields].every((field) => typeof record?.[field] === "string"));

const isComplete = ({ keys = [], sources = [], translations = {} }: Partial<StatusFile>): boolean =>
  isListOf(keys) &&
  isListOf(sources, "source", "texts") &&
  translations !== null &&
  Object.values(translations).every((list) => isListOf(list, "source", "text"));

const readStatusAt = async (project: Project, path: string): Promise<StatusFile> => {
  const text = await readFile(path, "utf8").catch(() => undefined);
  if (text === undefined) return { version: 1, keys: [] };

  const failure = (fault: string): ProjectError =>
    new ProjectError(`${displayPath(project.config.root, path)} ${fault}.`);
  let status: Partial<StatusFile> | null;
  try {
    status = JSON.parse(afterMerge(text.replace(/^\ufeff/, "")));
  } catch (error) {
    if (text.includes("<<<<<<<")) throw failure("has a merge conflict; keep the lines of both sides");
    throw failure(`is not valid JSON: ${(error as Error).message}`);
  }
  if (status?.version !== 1) throw failure("is not of version 1; a later Verbind may have written it");
  if (!isComplete(status))
    throw failure("has a record that lacks a field; restore the file from version control");
  const stored: StatusFile = { ...status, version: 1, keys: status.keys ?? [] };
  return respellStatus(project, stored);
};

/** Reads the status file, with its records in today's spelling. A project without one has an empty status. */
export const readStatus = async (project: Project): Promise<StatusFile> => {
  const base = await readStatusAt(baseOf(project), statusPath(project));
  const overlayPath = overlayStatusPath(project);
  return overlayPath ? joinStatus(base, await readStatusAt(project, overlayPath)) : base;
};

const printList = (name: string, records: object[], indent: string): string => {
  const lines = records.map((record) => `${indent}  ${JSON.stringify(record)}`).sort();
  return `${indent}${JSON.stringify(name)}: [\n${lines.join(",\n")}${lines.length ? "\n" : ""}${indent}]`;
};

/** Each record is one sorted line, and each locale has a list even if it is empty, so that branches merge. */
const printStatus = ({ keys, sources, translations = {}, ...rest }: StatusFile): string => {
  const members = [JSON.stringify(rest, null, 2).slice(2, -2), printList("keys", keys, "  ")];
  if (sources) members.push(printList("sources", sources, "  "));
  const locales = Object.keys(translations).sort();
  const lists = locales.map((locale) => printList(locale, translations[locale] ?? [], "    "));
  if (lists.length) members.push(`  "translations": {\n${lists.join(",\n")}\n  }`);
  return `{\n${members.join(",\n")}\n}\n`;
};

const isEmpty = ({ keys, sources = [], translations = {} }: StatusFile): boolean =>
  [keys, sources, ...Object.values(translations)].every((list) => !list.length);

const writeStatusAt = async (path: string, status: StatusFile): Promise<boolean> => {
  const text = printStatus(status);
  const old = await readFile(path, "utf8").catch(() => undefined);
  if (old === undefined && isEmpty(status)) return false;
  if (old?.replaceAll("\r\n", "\n") === text) return false;
  await writeAtomically(path, text);
  return true;
};

/** Writes the status file, unless it is up to date or would be new and empty. Returns whether it has written. */
export const writeStatus = async (project: Project, status: StatusFile): Promise<boolean> => {
  const basePath = statusPath(project);
  const overlayPath = overlayStatusPath(project);
  if (!overlayPath) return writeStatusAt(basePath, status);
  const results = await writeTogether([
    { path: basePath, write: () => writeStatusAt(basePath, baseStatusOf(status)) },
    { path: overlayPath, write: () => writeStatusAt(overlayPath, overlayStatusOf(status)) },
  ]);
  return results.includes(true);
};
