import { expect } from "vitest";
import { createProject } from "./cli.ts";

/** A project with these files, in which `init` has run twice. The second run must change nothing. */
export const initializedSite = async (files, ...flags) => {
  const project = createProject(files);
  const contents = () => Object.fromEntries(project.list().map((path) => [path, project.read(path)]));
  const before = contents();
  const { code, stdout, stderr } = await project.run("init", ...flags);
  if (code !== 0) throw new Error(stderr);
  const after = contents();

  const again = await project.run("init", ...flags);
  expect(contents()).toEqual(after);
  expect(again).toMatchObject({ code: 0, stdout: expect.not.stringMatching(/^(Created|Changed) /m) });
  return {
    ...project,
    stdout,
    created: Object.keys(after).filter((path) => !(path in before)),
    changed: Object.keys(before).filter((path) => after[path] !== before[path]),
  };
};

/** A text before and after an edit. What stands between « and » is added. */
export const editOf = (marked) => ({
  before: marked.replaceAll(/«[^»]*»/g, ""),
  after: marked.replaceAll(/[«»]/g, ""),
});
