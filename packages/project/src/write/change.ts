import { realpath } from "node:fs/promises";
import { dirname, join } from "node:path";
import type { ResolvedConfig } from "../config/config.ts";
import { findFolders } from "../model/folders.ts";
import type { Project } from "../model/project.ts";
import { readProject } from "../model/read.ts";
import { withLocks } from "../support/lock.ts";
import { publishedFolderOf } from "../support/published.ts";

/** The options of `changeProject`. */
export interface ChangeOptions {
  /** An earlier reading of the project, whose unchanged files are not parsed again. */
  last?: Project | undefined;
  /** Called if another process keeps the project locked for seconds. */
  onLongWait?: (() => void) | undefined;
}

/** A folder's lock is in the folder, or beside the published folder that contains it. */
const lockPath = async (root: string, folder: string): Promise<string> => {
  const published = publishedFolderOf(root, folder);
  return join(await realpath(published ? dirname(published) : folder), ".verbind.lock");
};

/**
 * Reads a project and lets `change` write to it, while other Verbind processes wait. `change` must not wait for a
 * person or a translation service.
 */
export const changeProject = async <Result>(
  config: ResolvedConfig,
  change: (project: Project) => Promise<Result>,
  { last, onLongWait }: ChangeOptions = {},
): Promise<Result> => {
  // Another project may share any of the folders.
  const folders = await findFolders(config);
  const paths = await Promise.all(folders.map(({ path }) => lockPath(config.root, path)));
  return withLocks(paths, async () => change(await readProject(config, last)), onLongWait);
};
