import { expect, test } from "vitest";
import { page } from "../support/docs.ts";
import { PACKAGES, read, sourcesOf, typeNamesIn } from "./sources.ts";

const ADAPTERS = ["react", "vue", "lit"];

test.each(["core", "formats", "project"])("%s has at most ten files at the top, tests aside", (name) => {
  const paths = sourcesOf(name).map((path) => path.slice(`${name}/src/`.length));
  const atTop = paths.filter((path) => !path.includes("/"));
  expect(atTop.length, `the files are ${atTop.join(", ")}`).toBeLessThanOrEqual(10);
});

/** The names that docs/exports.md lists for an adapter. */
const publishedBy = (adapter) => {
  const rows = page("docs/exports.md").split("\n");
  return rows.find((row) => row.startsWith(`| \`verbind/${adapter}\` |`)).match(/\w+/g);
};

/** Whether each of the files is in a different adapter, and every one of those adapters publishes the name. */
const isSharedByAdapters = (name, files) => {
  const owners = files.map((file) => file.split("/")[0]);
  if (new Set(owners).size < owners.length) return false;
  return owners.every((owner) => ADAPTERS.includes(owner) && publishedBy(owner).includes(name));
};

test("no name of a type, interface or class is declared twice", () => {
  const filesByName = new Map();
  for (const file of PACKAGES.flatMap(sourcesOf)) {
    for (const name of typeNamesIn(read(file)))
      filesByName.set(name, [...(filesByName.get(name) ?? []), file]);
  }
  expect([...filesByName.keys()]).toContain("I18nOptions");

  const repeated = [...filesByName]
    .filter(([name, files]) => files.length > 1 && !isSharedByAdapters(name, files))
    .map(([name, files]) => `${name}: ${files.join(", ")}`);
  expect(repeated).toEqual([]);
});
