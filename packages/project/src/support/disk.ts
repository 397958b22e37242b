import { randomUUID } from "node:crypto";
import { mkdir, open, realpath, rename, rm, stat } from "node:fs/promises";
import { basename, dirname, join } from "node:path";
import { ProjectError } from "./error.ts";

/**
 * Writes a file so that it is at every moment wholly old or wholly new. A link is followed, and the file keeps its
 * permissions. What a killed process leaves behind begins with a dot, so no project reads it.
 */
export const writeAtomically = async (path: string, content: Uint8Array | string): Promise<void> => {
  const target = await realpath(path).catch(() => path);
  const temporary = join(dirname(target), `.${basename(target).slice(0, 100)}.${randomUUID()}.tmp`);
  try {
    await mkdir(dirname(target), { recursive: true });
    const mode = (await stat(target).catch(() => undefined))?.mode;
    const handle = await open(temporary, "wx");
    try {
      await handle.writeFile(content);
      if (mode) await handle.chmod(mode);
      await handle.sync();
    } finally {
      await handle.close();
    }
    await rename(temporary, target);
  } catch (cause) {
    await rm(temporary, { force: true }).catch(() => {});
    throw new ProjectError(`${path} cannot be written (${(cause as NodeJS.ErrnoException).code}).`, {
      cause,
    });
  }
};
