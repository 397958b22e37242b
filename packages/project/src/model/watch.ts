import type { ResolvedConfig } from "../config/config.ts";
import { findFolders } from "./folders.ts";
import type { Project } from "./project.ts";
import { readProject } from "./read.ts";

/** A save is several events, and a checkout many. They are read together once they have stopped for this long. */
const QUIET_MILLISECONDS = 40;

/** A project whose files are being watched. */
export interface Watcher {
  /** The project as it was when watching began. */
  project: Project;
  close(): Promise<void>;
}

/** What to do when the files of a watched project change. */
export interface WatchListeners {
  changed(project: Project, previous: Project): void | Promise<void>;
  failed(error: Error): void;
  /** The watcher keeps the process alive. */
  isPersistent?: boolean;
}

/** Reads a project, and again whenever its files change. */
export const watchProject = async (
  config: ResolvedConfig,
  { changed, failed, isPersistent = false }: WatchListeners,
): Promise<Watcher> => {
  const { watch } = await import("chokidar");
  const paths = (await findFolders(config)).map(({ path }) => path);
  const watcher = watch(paths, {
    ignoreInitial: true,
    persistent: isPersistent,
    ignored: /[/\\](node_modules|\.git)$/,
  });
  // Watching begins before the first reading, so that no change falls between the two.
  await new Promise<void>((resolve) => watcher.once("ready", resolve));
  let latest = readProject(config);
  let timer: NodeJS.Timeout | undefined;
  let isClosed = false;

  const readAgain = (): void => {
    latest = latest.then(async (previous) => {
      try {
        const project = await readProject(config, previous);
        if (!isClosed) await changed(project, previous);
        return project;
      } catch (error) {
        if (!isClosed) failed(error as Error);
        return previous;
      }
    });
  };
  const schedule = (): void => {
    clearTimeout(timer);
    timer = setTimeout(readAgain, QUIET_MILLISECONDS);
  };
  // `change` is held back for a file that has just changed, and `raw` is not.
  watcher
    .on("all", schedule)
    .on("raw", schedule)
    .on("error", (error) => failed(error as Error));

  return {
    project: await latest,
    close() {
      isClosed = true;
      clearTimeout(timer);
      return watcher.close();
    },
  };
};
