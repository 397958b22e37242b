import { expect, test } from "vitest";
import { createProject } from "../released/support/project.ts";

const ENGLISH = {
  link: "Read <a href='/u/{{user.id}}'>the note</a><br>by {{user.name}}",
  guests: "Read with {{names, list(type: 'disjunction')}}",
};

const GERMAN = JSON.parse(JSON.stringify(ENGLISH).replaceAll("Read", "Lies"));

test("a machine's draft keeps tags, paths and lists in the source's spelling", async () => {
  const project = createProject({
    "locales/en.json": ENGLISH,
    "locales/de.json": {},
    "machine.mjs": 'export default (texts) => texts.map((html) => html.replace("Read", "Lies"));',
  });
  await project.succeed("translate", "--provider", "./machine.mjs", "--locale", "de");
  expect(project.json("locales/de.json")).toEqual(GERMAN);
});
