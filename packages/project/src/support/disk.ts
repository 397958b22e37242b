import { randomUUID } from "node:crypto";
import type { Stats } from "node:fs";
import {
  access,
  constants,
  type FileHandle,
  mkdir,
  open,
  realpath,
  rename,
  rm,
  stat,
  writeFile,
} from "node:fs/promises";
import { basename, dirname, join } from "node:path";
import { ProjectError } from "./error.ts";

const WRITE_BITS = 0o222;

/** Whether a file exists and may not be written. The system lets root write any file, so its mode counts too. */
export const isReadOnly = async (path: string): Promise<boolean> => {
  const stats = await stat(path).catch(() => undefined);
  if (!stats) return false;
  if (!(stats.mode & WRITE_BITS)) return true;
  return access(path, constants.W_OK).then(
    () => false,
    () => true,
  );
};

/** Throws if one of these files is read-only. A change of several files calls this before it writes the first. */
export const assertWritable = async (paths: string[]): Promise<void> => {
  for (const path of paths) {
    if (await isReadOnly(path))
      throw new ProjectError(`${path} is read-only, so it is not changed. Make it writable, and try again.`, {
        exitCode: 1,
      });
  }
};

/** Gives a new file the owner, group and mode of an old one. Returns false if this user may not set that owner. */
const copyOwnership = async (handle: FileHandle, { uid, gid, mode }: Stats): Promise<boolean> => {
  const own = await handle.stat();
  try {
    if (own.uid !== uid || own.gid !== gid) await handle.chown(uid, gid);
  } catch {
    return false;
  }
  await handle.chmod(mode);
  return true;
};

/** Writes the file that is to replace `old`. Returns false if it cannot have the same owner. */
const writeReplacement = async (
  path: string,
  content: Uint8Array | string,
  old: Stats | undefined,
): Promise<boolean> => {
  const handle = await open(path, "wx");
  try {
    const hasSameOwner = !old || (await copyOwnership(handle, old));
    await handle.writeFile(content);
    await handle.sync();
    return hasSameOwner;
  } finally {
    await handle.close();
  }
};

/**
 * Writes a file so that it is at every moment wholly old or wholly new. A link is followed, the file keeps its owner
 * and mode, and a read-only file is refused. What a killed process leaves behind begins with a dot, so no project
 * reads it.
 *
 * Only root can create a file for another user. Anybody else overwrites such a file in place, once a complete copy of
 * the new content is on the disk.
 */
export const writeAtomically = async (path: string, content: Uint8Array | string): Promise<void> => {
  await assertWritable([path]);
  const target = await realpath(path).catch(() => path);
  const temporary = join(dirname(target), `.${basename(target).slice(0, 100)}.${randomUUID()}.tmp`);
  try {
    await mkdir(dirname(target), { recursive: true });
    const old = await stat(target).catch(() => undefined);
    if (await writeReplacement(temporary, content, old)) await rename(temporary, target);
    else await writeFile(target, content);
  } catch (cause) {
    throw new ProjectError(`${path} cannot be written (${(cause as NodeJS.ErrnoException).code}).`, {
      cause,
    });
  } finally {
    await rm(temporary, { force: true }).catch(() => {});
  }
};
