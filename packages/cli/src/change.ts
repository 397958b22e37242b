import { changeProject, type Project, readProject, resolveConfig } from "@verbind/project/internal";
import { type ProjectFlags, settingsIn } from "./options.ts";

/** Says why a command seems to hang. */
export const announceWait = (): void =>
  console.error("Waiting for another Verbind process to finish writing.");

/** Opens the project for a command that writes, and keeps other processes from writing meanwhile. A dry run takes no lock. */
export const openAndChange = async <Result>(
  flags: ProjectFlags & { dryRun?: boolean | undefined },
  change: (project: Project) => Promise<Result>,
): Promise<Result> => {
  const config = await resolveConfig(settingsIn(flags));
  if (flags.dryRun) return change(await readProject(config));
  return changeProject(config, change, { onLongWait: announceWait });
};
