import { readFile } from "node:fs/promises";
import { join } from "node:path";
import { writeAtomically } from "./disk.ts";
import { ProjectError } from "./error.ts";
import { displayPath } from "./folders.ts";
import type { Project } from "./project.ts";

/** What is known of a key that no catalog has a place for. */
export interface KeyStatus {
  channel: string;
  key: string;
  unused?: true | undefined;
  /** Where code uses it, as in `src/App.tsx:12`. */
  places?: string[] | undefined;
}

export interface Status {
  version: 1;
  keys: KeyStatus[];
}

const pathOf = ({ folders }: Project): string => join(folders[0]!.path, "verbind.status.json");

export const readStatus = async (project: Project): Promise<Status> => {
  const text = await readFile(pathOf(project), "utf8").catch(() => undefined);
  const fail = (fault: string): never => {
    throw new ProjectError(`${displayPath(project.config.root, pathOf(project))} ${fault}.`);
  };
  if (text === undefined) return { version: 1, keys: [] };
  let status: Status | undefined;
  try {
    status = JSON.parse(text.replace(/^\ufeff/, ""));
  } catch {
    fail(
      text.includes("<<<<<<<") ? "has a merge conflict; keep the lines of both sides" : "is not valid JSON",
    );
  }
  if (status?.version !== 1) fail("is not of version 1; a later Verbind may have written it");
  return { ...status!, keys: status!.keys ?? [] };
};

/** One sorted line for each record, so that branches merge. A file that would say nothing is not begun. */
export const writeStatus = async (project: Project, { keys, ...rest }: Status): Promise<void> => {
  const lines = keys.map((record) => `    ${JSON.stringify(record)}`).sort();
  const text = `${JSON.stringify(rest, null, 2).slice(0, -2)},\n  "keys": [\n${lines.join(",\n")}${lines.length ? "\n" : ""}  ]\n}\n`;
  const old = await readFile(pathOf(project), "utf8").catch(() => undefined);
  if (old === undefined ? keys.length : old.replaceAll("\r\n", "\n") !== text)
    await writeAtomically(pathOf(project), text);
};
