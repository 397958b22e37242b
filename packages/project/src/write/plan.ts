import { readFile } from "node:fs/promises";
import { resolve } from "node:path";
import { distinct } from "@verbind/core/internal";
import { type LocatedFile, withBytes } from "@verbind/formats/internal";
import { type Project, projectOf } from "../model/project.ts";
import { assertWritable, writeAtomically } from "../support/disk.ts";
import { ProjectError } from "../support/error.ts";
import { type FileWrite, writeTogether } from "../support/together.ts";

/** New contents for files, which are not written yet. */
export interface WritePlan {
  contents: Map<LocatedFile, Uint8Array>;
  /** The project as it will be. */
  result(): Project;
  /** Writes the files, and then `others` that belong to the same change. If one fails, all stay as they were. */
  write(others?: FileWrite[]): Promise<void>;
}

/** Whether the disk still has what the project has read. A new file must not be there. */
export const isAsRead = async ({ config, assembly }: Project, file: LocatedFile): Promise<boolean> => {
  const bytes = await readFile(resolve(config.root, file.path)).catch(() => undefined);
  return bytes ? bytes.equals(file.bytes) : !assembly.files.includes(file);
};

const catalogWrite = (project: Project, file: LocatedFile, bytes: Uint8Array): FileWrite => {
  const path = resolve(project.config.root, file.path);
  return {
    path,
    async write() {
      if (!(await isAsRead(project, file)))
        throw new ProjectError(`${file.path} has just changed, and is not overwritten. Try again.`, {
          exitCode: 1,
        });
      await writeAtomically(path, bytes);
    },
  };
};

/**
 * The one way in which a project's translation files are changed. A file is written atomically, and not at all if it
 * has changed since it was read. If one file is read-only, none is written.
 */
export const planOf = (project: Project, contents: WritePlan["contents"]): WritePlan => {
  const { config, folders, assembly } = project;
  const edited = (file: LocatedFile): LocatedFile => withBytes(file, contents.get(file));
  return {
    contents,
    result() {
      if (!contents.size) return project;
      const files = distinct([...assembly.files, ...contents.keys()]);
      return projectOf(config, folders, files.map(edited));
    },
    async write(others = []) {
      const writes = [...contents].map(([file, bytes]) => catalogWrite(project, file, bytes));
      await assertWritable(writes.map(({ path }) => path));
      await writeTogether([...writes, ...others]);
    },
  };
};
