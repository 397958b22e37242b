// Version 0.1.0 keyed some Symfony files by ids, read XLIFF's span marks as arguments, and lost the $ of `${amount}`.
import { cpSync } from "node:fs";
import { expect, test } from "vitest";
import { createProject, openWork } from "../support/project.ts";
import { RELEASES } from "../support/stored.ts";

const release = RELEASES.find(({ version }) => version === "0.1.0");

const copyProject = (name) => {
  const project = createProject();
  cpSync(release.path(`reading/${name}/notes`), project.root, { recursive: true });
  return project;
};

test.each(["symfony", "spans", "prices"])(
  "the %s project keeps its outdated text, and gets no other",
  async (name) => {
    expect(await openWork(copyProject(name))).toEqual(["de default bye outdated"]);
  },
);

test.each([
  ["symfony", "locales/messages.de.xlf"],
  ["spans", "locales/messages.de.xlf"],
  ["prices", "locales/de.json"],
])("the %s project takes the correction in its pack", async (name, file) => {
  const project = copyProject(name);
  const before = project.read(file);
  await project.succeed("unpack", release.path(`reading/${name}/job.yaml`));
  expect(project.read(file)).toBe(before.replace("Hallo", "Servus"));
  expect(await openWork(project)).toEqual(["de default bye outdated"]);
});
