import {
  type AppFacts,
  type TranslationChange,
  changeProject,
  describeProblem,
  jobOf,
  localesNamed,
  type SaveOutcome,
  progressOf,
  type Project,
  readProject,
  readStatus,
  type ResolvedConfig,
  saveTranslations,
  scanApp,
  translatorJob,
  unreadFiles,
} from "@verbind/project/internal";
import type { OpenedLocale } from "../protocol.ts";

/** The project as the editor's server reads and saves it. */
export interface Workspace {
  /** Opens a locale. If the project has no such locale, it opens the first target locale. */
  open(locale: string | null): Promise<OpenedLocale>;
  save(changes: TranslationChange[]): Promise<SaveOutcome[]>;
}

/** A project for the editor. Each request sees the files as they are then, and waits for those before it. */
export const createWorkspace = (config: ResolvedConfig): Workspace => {
  let last: Project | undefined;
  let app: AppFacts | undefined;
  let queue: Promise<unknown> = Promise.resolve();

  const inTurn = <Result>(work: () => Promise<Result>): Promise<Result> => {
    const result = queue.then(work);
    queue = result.catch(() => {});
    return result;
  };

  return {
    open: (wanted) =>
      inTurn(async () => {
        const project = await readProject(config, last);
        last = project;
        const [status, targets] = [await readStatus(project), localesNamed(project)];
        const locale =
          project.locales.find((other) => other === wanted) ?? targets[0] ?? project.sourceLocale;
        app ??= await scanApp(project);
        return {
          job: translatorJob(project, status, [locale], app),
          progress: progressOf(jobOf(project, status, [...targets, project.sourceLocale])),
          aliases: Object.fromEntries(project.aliases),
          problems: unreadFiles(project).map(describeProblem),
        };
      }),
    save: (changes) =>
      inTurn(async () => {
        const saved = await changeProject(config, (project) => saveTranslations(project, changes), { last });
        last = saved.project;
        return saved.outcomes;
      }),
  };
};
