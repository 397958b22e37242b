// What the command and the plugin need beyond the published names.
export { SYNTAXES } from "@verbind/formats/internal";
export { type ProjectOptions, resolveConfig } from "./config.ts";
export { convertProject, readOneFile, TARGET_FORMATS } from "./convert.ts";
export { ProjectError } from "./error.ts";
export { describeProblem } from "./problems.ts";
export { openProject, type Project } from "./project.ts";
