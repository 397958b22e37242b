import type { Problem } from "../model/types.ts";
import { assemble, type Assembly } from "../read/assembly.ts";
import { type LocatedFile, withBytes } from "../read/placement.ts";
import { editFile, type MessageEdit } from "./edit-file.ts";

export interface Task {
  file: LocatedFile;
  edit: MessageEdit;
}

/** Files that are edited in several steps, each of which sees what the earlier ones have left. */
export interface WorkingCopy {
  contents: Map<LocatedFile, Uint8Array>;
  current(): Assembly;
  write(tasks: Task[]): Problem[];
}

export const createWorkingCopy = (start: Assembly, isAlone: boolean): WorkingCopy => {
  const contents = new Map<LocatedFile, Uint8Array>();
  const settings = { ...start.settings, sourceLocale: start.sourceLocale };
  let [assembly, isStale] = [start, false];

  /** Only the files that have changed since the last call are read again. */
  const current = (): Assembly => {
    if (isStale) {
      const files = assembly.files.map((file, index) => withBytes(file, contents.get(start.files[index]!)));
      [assembly, isStale] = [assemble(files, settings, isAlone, start.sheets), false];
    }
    return assembly;
  };
  const write = (tasks: Task[]): Problem[] => {
    if (!tasks.length) return [];
    const before = current();
    const byFile = new Map(tasks.map(({ file }): [LocatedFile, MessageEdit[]] => [file, []]));
    for (const { file, edit } of tasks) byFile.get(file)!.push(edit);
    return [...byFile].flatMap(([file, edits]) => {
      const { bytes, problems } = editFile(before, before.files[start.files.indexOf(file)]!, edits, isAlone);
      if (bytes !== file.bytes) contents.set(file, bytes);
      isStale = true;
      return problems;
    });
  };
  return { contents, current, write };
};
