import type { Provider } from "@verbind/core";
import type { Problem } from "@verbind/formats";
import type { ProjectOptions } from "./config/config.ts";
import { resolveConfig } from "./config/load.ts";
import { servedMessages } from "./model/forms.ts";
import { languagesOf, type Project } from "./model/project.ts";
import { readProject } from "./model/read.ts";
import { watchProject } from "./model/watch.ts";
import { describeProblem } from "./problems/describe.ts";

/** The settings of `fileProvider`, which win over the config. */
export interface FileProviderOptions extends Omit<ProjectOptions, "dir" | "$schema" | "version"> {
  /** Shows edited, added and deleted files in the running process. It does not keep the process alive. */
  watch?: boolean | undefined;
  /** Gets each new problem. By default, errors go to the console. */
  onProblem?: ((problem: Problem) => void) | undefined;
}

/** A provider of a folder, with what reading that has shown. */
export interface FileProvider extends Provider {
  /** For the store's `fallbackLocale`. */
  readonly sourceLocale: string;
  /** What is wrong with the files now. */
  readonly problems: readonly Problem[];
  /** Stops watching. */
  close(): Promise<void>;
}

const logErrors = (problem: Problem): void => {
  if (problem.severity === "error") console.error(describeProblem(problem));
};

/**
 * A provider of the translation files in a folder, of any format. Without `dir`, it is the config's or the
 * conventional one.
 *
 * @example createI18n({ providers: [await fileProvider("locales", { watch: true })] });
 */
export const fileProvider = async (
  dir?: ProjectOptions["dir"],
  options: FileProviderOptions = {},
): Promise<FileProvider> => {
  const { watch, onProblem = logErrors, ...settings } = options;
  const config = await resolveConfig({ ...settings, dir });
  const listeners = new Set<() => void>();
  let project: Project;

  const adopt = (next: Project, previous?: Project): void => {
    const known = new Set(previous?.problems.map(describeProblem));
    project = next;
    for (const problem of next.problems) if (!known.has(describeProblem(problem))) onProblem(problem);
    for (const changed of listeners) changed();
  };
  const failed = ({ message }: Error): void =>
    onProblem({ code: "invalid-file", severity: "error", file: config.root, message });
  const watcher = watch ? await watchProject(config, { changed: adopt, failed }) : undefined;
  adopt(watcher?.project ?? (await readProject(config)));

  return {
    get locales() {
      return languagesOf(project);
    },
    get channels() {
      return [...project.channels, ...project.aliases.keys()];
    },
    get sourceLocale() {
      return project.sourceLocale;
    },
    get problems() {
      return project.problems;
    },
    load: ({ locale, channel }) => servedMessages(project, locale, channel),
    watch(changed) {
      if (watcher) listeners.add(changed);
      return () => listeners.delete(changed);
    },
    close: async () => watcher?.close(),
  };
};
