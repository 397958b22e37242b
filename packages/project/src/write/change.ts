import { dirname, join } from "node:path";
import type { ResolvedConfig } from "../config/config.ts";
import { findFolders } from "../model/folders.ts";
import type { Project } from "../model/project.ts";
import { readProject } from "../model/read.ts";
import { withLock } from "../support/lock.ts";
import { publishedFolderOf } from "../support/published.ts";

/** The options of `changeProject`. */
export interface ChangeOptions {
  /** An earlier reading of the project, whose unchanged files are not parsed again. */
  last?: Project | undefined;
  /** Called once if another process keeps the project locked for seconds. */
  onLongWait?: (() => void) | undefined;
}

/** The lock is in the first folder of translations, or beside the published folder that contains it. */
const lockPath = async (config: ResolvedConfig): Promise<string> => {
  const [first] = await findFolders(config);
  const published = publishedFolderOf(config.root, first!.path);
  return join(published ? dirname(published) : first!.path, ".verbind.lock");
};

/**
 * Reads a project and lets `change` write to it, while other Verbind processes wait. `change` must not wait for a
 * person or a translation service.
 */
export const changeProject = async <Result>(
  config: ResolvedConfig,
  change: (project: Project) => Promise<Result>,
  { last, onLongWait }: ChangeOptions = {},
): Promise<Result> =>
  withLock(await lockPath(config), async () => change(await readProject(config, last)), onLongWait);
