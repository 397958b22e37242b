import { readFileSync } from "node:fs";
import { join } from "node:path";
import * as verbind from "verbind";
import { expect, test } from "vitest";

const page = (name) => readFileSync(join(import.meta.dirname, "../../docs", name), "utf8");
const AsyncFunction = (async () => {}).constructor;

/** Runs a sample, and gives for each line of the form `expression; // result` what it was and what it should be. */
const run = async (code) => {
  const body = code
    .replace(/^import (.*) from "verbind";$/gm, "const $1 = verbind;")
    .replace(/^(.+); \/\/ (.+)$/gm, "actual.push($1); stated.push($2);");
  const results = { actual: [], stated: [] };
  await AsyncFunction("verbind", "actual", "stated", body)(verbind, results.actual, results.stated);
  return results;
};

const recipes = [...page("recipes.md").matchAll(/^## (.+)\n[^]*?```js\n([^]*?)```/gm)].map((match) =>
  match.slice(1),
);

test("all four recipes are found", () => {
  expect(recipes).toHaveLength(4);
});

test.each(recipes)("%s", async (_, code) => {
  const { actual, stated } = await run(code);
  expect([actual, stated.length > 1]).toEqual([stated, true]);
});

test("the table of formatters is right", async () => {
  const rows = [...page("helpers.md").matchAll(/^\| `.+` \| `(.+)` \| `(.+)` \|$/gm)];
  const format = verbind.formatters(verbind.createI18n({ locale: "de", messages: { de: {} } }));
  const results = await Promise.all(
    rows.map(([, call]) => AsyncFunction("format", `return format.${call}`)(format)),
  );
  expect(results.map((result) => `${result}`.replace(/\s/g, " "))).toEqual(rows.map((row) => row[2]));
  expect(rows).toHaveLength(9);
});
