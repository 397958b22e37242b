import { readFile, rm } from "node:fs/promises";
import { writeAtomically } from "./disk.ts";

/** One step of a change: it writes one file atomically, or leaves it alone. */
export interface FileWrite {
  path: string;
  write(): Promise<unknown>;
}

/** Gives a file its old content again, or removes it if it had none. */
const restore = async (path: string, old: Buffer | undefined): Promise<void> => {
  if (!old) return rm(path, { force: true });
  if (!old.equals(await readFile(path))) await writeAtomically(path, old);
};

/**
 * Writes several files in their order, and returns the result of each step. If one fails, those before it are restored,
 * and its error is thrown.
 */
export const writeTogether = async (writes: FileWrite[]): Promise<unknown[]> => {
  const results: unknown[] = [];
  const written: { path: string; old: Buffer | undefined }[] = [];
  try {
    for (const { path, write } of writes) {
      const old = await readFile(path).catch(() => undefined);
      results.push(await write());
      written.push({ path, old });
    }
  } catch (error) {
    for (const { path, old } of written.toReversed()) await restore(path, old);
    throw error;
  }
  return results;
};
