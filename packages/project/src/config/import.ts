import { basename } from "node:path";
import { ProjectError } from "../support/error.ts";

/** Loads a module of the user's, in TypeScript or JavaScript, and returns its default export. */
export const importDefault = async (path: string): Promise<unknown> => {
  const { createJiti } = await import("jiti");
  const jiti = createJiti(path, { moduleCache: false, fsCache: false });
  try {
    return await jiti.import(path, { default: true });
  } catch (cause) {
    const [reason] = (cause as Error).message.split("\nRequire stack");
    throw new ProjectError(`${basename(path)} cannot be loaded: ${reason}`, { cause });
  }
};
