import { readFile } from "node:fs/promises";
import { join } from "node:path";
import type { Project } from "../model/project.ts";
import { writeAtomically } from "../support/disk.ts";
import { displayPath } from "../support/display-path.ts";
import { ProjectError } from "../support/error.ts";

interface Named {
  channel: string;
  key: string;
}

/** What is known of a key that no catalog has a place for. */
export interface KeyStatus extends Named {
  unused?: true | undefined;
  /** Where code uses it, as in `src/App.tsx:12`. */
  places?: string[] | undefined;
}

/** A source text, with the translations that were made from it, as in `de:1x9c0a fr:k20m1q`. */
export interface SourceStatus extends Named {
  source: string;
  texts: string;
}

/** A translation that `sources` does not account for. `text` is its fingerprint. */
export interface TranslationStatus extends Named {
  source: string;
  text: string;
  draft?: true | undefined;
}

export interface StatusFile {
  version: 1;
  keys: KeyStatus[];
  sources?: SourceStatus[] | undefined;
  /** By locale. */
  translations?: Record<string, TranslationStatus[]> | undefined;
}

export const statusPath = ({ folders }: Project): string => join(folders[0]!.path, "verbind.status.json");

/** Each record is a line, so a merge can keep those of both sides. It may leave its markers, and wrong commas. */
const afterMerge = (text: string): string =>
  text
    .replace(/^([<=>|])\1{6}.*\r?\n/gm, "")
    .replace(/([}\]])(\r?\n\s*[{"])/g, "$1,$2")
    .replace(/,(\r?\n\s*[}\]])/g, "$1");

const isListOf = (list: unknown, ...fields: string[]): boolean =>
  Array.isArray(list) &&
  list.every((record) => ["channel", "key", ...fields].every((field) => typeof record?.[field] === "string"));

export const readStatus = async (project: Project): Promise<StatusFile> => {
  const text = await readFile(statusPath(project), "utf8").catch(() => undefined);
  const fail = (fault: string): never => {
    throw new ProjectError(`${displayPath(project.config.root, statusPath(project))} ${fault}.`);
  };
  if (text === undefined) return { version: 1, keys: [] };
  let status: StatusFile | undefined;
  try {
    status = JSON.parse(afterMerge(text.replace(/^\ufeff/, "")));
  } catch (error) {
    fail(
      text.includes("<<<<<<<")
        ? "has a merge conflict; keep the lines of both sides"
        : `is not valid JSON: ${(error as Error).message}`,
    );
  }
  if (status?.version !== 1) fail("is not of version 1; a later Verbind may have written it");
  const { keys = [], sources = [], translations = {} } = status!;
  if (
    !isListOf(keys) ||
    !isListOf(sources, "source", "texts") ||
    !Object.values(translations ?? [0]).every((list) => isListOf(list, "source", "text"))
  )
    fail("has a record that lacks a field; restore the file from version control");
  return { ...status!, keys };
};

const printList = (name: string, records: object[], indent: string): string => {
  const lines = records.map((record) => `${indent}  ${JSON.stringify(record)}`).sort();
  return `${indent}${JSON.stringify(name)}: [\n${lines.join(",\n")}${lines.length ? "\n" : ""}${indent}]`;
};

/**
 * One sorted line for each record, and a list for each locale even if it is empty, so that branches merge. A file
 * that would say nothing is not begun. It says whether it has written.
 */
export const writeStatus = async (
  project: Project,
  { keys, sources, translations, ...rest }: StatusFile,
): Promise<boolean> => {
  const byLocale = Object.keys(translations ?? {})
    .sort()
    .map((locale) => printList(locale, translations![locale]!, "    "));
  const members = [
    JSON.stringify(rest, null, 2).slice(2, -2),
    printList("keys", keys, "  "),
    ...(sources ? [printList("sources", sources, "  ")] : []),
    ...(byLocale.length ? [`  "translations": {\n${byLocale.join(",\n")}\n  }`] : []),
  ];
  const text = `{\n${members.join(",\n")}\n}\n`;
  const old = await readFile(statusPath(project), "utf8").catch(() => undefined);
  const isNeeded =
    old === undefined
      ? [keys, sources ?? [], ...Object.values(translations ?? {})].some((list) => list.length)
      : old.replaceAll("\r\n", "\n") !== text;
  if (isNeeded) await writeAtomically(statusPath(project), text);
  return isNeeded;
};
