import { cpSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { createProject } from "./project.ts";

const STORED = join(import.meta.dirname, "../stored");

const VERSIONS = readdirSync(STORED).filter((name) => !name.startsWith("."));

/** Each release that has a folder in `stored`, with access to its files. */
export const RELEASES = VERSIONS.map((version) => {
  const path = (name) => join(STORED, version, name);
  const read = (name) => readFileSync(path(name), "utf8");
  return {
    version,
    path,
    read,
    json: (name) => JSON.parse(read(name)),
    /** A copy of the project as the release left it. */
    copyProject() {
      const project = createProject();
      cpSync(path("notes"), project.root, { recursive: true });
      return project;
    },
  };
});
