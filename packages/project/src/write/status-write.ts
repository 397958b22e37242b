import type { Project } from "../model/project.ts";
import { type StatusFile, statusPath, writeStatus } from "../status/file.ts";
import type { FileWrite } from "../support/together.ts";

/** The step of a change that stores the status. */
export const statusWrite = (project: Project, status: StatusFile): FileWrite => ({
  path: statusPath(project),
  write: () => writeStatus(project, status),
});
