// What the command and the plugin need beyond the published names.
export { SYNTAXES } from "@verbind/formats/internal";
export { type ProjectOptions, resolveConfig } from "./config.ts";
export { convertProject, readOneFile, TARGET_FORMATS } from "./convert.ts";
export { ProjectError } from "./error.ts";
export { describeProblem, summarize } from "./problems.ts";
export { openProject, type Project } from "./project.ts";
export { type CheckOptions, checkFiles, checkProject, isFatal } from "./check/check.ts";
export { type Checked, type Code, CODES, type Severity } from "./check/finding.ts";
export { type Compiled, compileProject } from "./compile/module.ts";
export { writeCompiled, writeViteTypes } from "./compile/output.ts";
export type { ExtractOptions } from "./extract.ts";
export { init } from "./init.ts";
export { readProject } from "./project.ts";
export { matcher } from "./messages.ts";
export { nearest } from "./validate.ts";
export { type Watcher, watchProject } from "./watch.ts";

/** The parsers of code are large, and are loaded only for this. */
export const loadExtract = (): Promise<typeof import("./extract.ts")> => import("./extract.ts");
