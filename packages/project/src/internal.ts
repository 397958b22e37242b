// What the command, the plugin and the editor's server need beyond the published names.
export { SYNTAXES } from "@verbind/formats/internal";

export { writeAtomically } from "./support/disk.ts";
export { displayPath, isWithin } from "./support/display-path.ts";
export { ProjectError } from "./support/error.ts";
export { HEADER } from "./support/generated.ts";
export { matcher } from "./support/matcher.ts";
export { nearest } from "./support/nearest.ts";
export type { KeyRef, MessageRef } from "./support/refs.ts";

export { type CheckedProblem, type CheckCode, CODES, type Severity } from "./problems/codes.ts";
export { describeProblem, type PrintableProblem, summarize } from "./problems/describe.ts";

export type { ProjectOptions, ResolvedConfig } from "./config/config.ts";
export { findConfigFile, resolveConfig } from "./config/load.ts";
export { PROVIDERS } from "./config/translate.ts";

export { findFolders } from "./model/folders.ts";
export { readOnlyLocales } from "./model/keys.ts";
export { type Project, unreadFiles } from "./model/project.ts";
export { openProject, readProject } from "./model/read.ts";
export { localePatterns, localesNamed } from "./model/select.ts";
export { type Watcher, watchProject } from "./model/watch.ts";

export { type AppFacts, scanApp } from "./scan/app.ts";

export { readStatus, statusPath } from "./status/file.ts";
export { jobOf } from "./status/job.ts";
export { updateStatus } from "./status/origins.ts";
export { progressOf } from "./status/progress.ts";
export type * from "./status/types.ts";

export { changeProject } from "./write/change.ts";
export { saveTranslations } from "./write/save.ts";

export { buildReport } from "./commands/check/build-report.ts";
export { checkBuild, type CheckOptions, checkProject, isFatal } from "./commands/check/check.ts";
export { translatorJob } from "./commands/pack/translator-job.ts";
export { type Compiled, compileProject } from "./commands/compile/module.ts";
export {
  updateGenerated,
  writeClientKeys,
  writeCompiled,
  writeViteTypes,
} from "./commands/compile/output.ts";
export { convertProject } from "./commands/convert/convert.ts";
export { TARGET_FORMATS } from "./commands/convert/layouts.ts";
export { readOneFile } from "./commands/convert/read-file.ts";
export type { Extraction, ExtractOptions } from "./commands/extract.ts";
export { init, type Setup } from "./commands/init/init.ts";
export type { PieceFile, SplitLocale, SplitManifest } from "./commands/split/format.ts";
export type { BundledModule } from "./commands/split/keys.ts";
export type { BundleParts, SplitText } from "./commands/split/split.ts";
export type { Workload } from "./commands/translate/index.ts";

// What only one command needs is loaded for that alone.

/** Loads `verbind extract`. */
export const loadExtract = (): Promise<typeof import("./commands/extract.ts")> =>
  import("./commands/extract.ts");

/** Loads `verbind add`. */
export const loadAdd = (): Promise<typeof import("./commands/add.ts")> => import("./commands/add.ts");

/** Loads `verbind rename`. */
export const loadRename = (): Promise<typeof import("./commands/rename/rename.ts")> =>
  import("./commands/rename/rename.ts");

/** Loads `verbind pack` and `verbind unpack`. */
export const loadPacks = (): Promise<typeof import("./commands/pack/index.ts")> =>
  import("./commands/pack/index.ts");

/** Loads what a build needs for the setting `split`. */
export const loadSplit = (): Promise<typeof import("./commands/split/split.ts")> =>
  import("./commands/split/split.ts");

/** Loads `verbind translate`. */
export const loadTranslate = (): Promise<typeof import("./commands/translate/index.ts")> =>
  import("./commands/translate/index.ts");
