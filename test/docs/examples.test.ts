// @vitest-environment jsdom
import { existsSync } from "node:fs";
import { dirname, join } from "node:path";
import * as verbind from "verbind";
import { bindDocument } from "verbind/dom";
import * as routing from "verbind/routing";
import * as server from "verbind/server";
import { expect, test } from "vitest";
import * as zod from "zod";
import { page, PAGES, ROOT, samplesIn } from "../support/docs.ts";

const AsyncFunction = (async () => {}).constructor;

const MODULES = { verbind, "verbind/routing": routing, "verbind/server": server, zod };

const RESULT = /^(.+); \/\/ ("[^"]*"|[\d.]+|undefined|false)$/gm;

/** Runs a sample, and gives for each line of the form `expression; // result` what it was and what it should be. */
const run = async (code) => {
  const body = code
    .replace(
      /^import (.*) from "(verbind|verbind\/routing|verbind\/server|zod)";$/gm,
      'const $1 = modules["$2"];',
    )
    .replace(RESULT, "actual.push($1); stated.push($2);");
  const results = { actual: [], stated: [] };
  await AsyncFunction("modules", "actual", "stated", body)(MODULES, results.actual, results.stated);
  return results;
};

const stating = samplesIn("js", "ts").filter(({ code }) => code.match(RESULT));

test("the samples that state results are found", () => {
  expect(stating.length).toBeGreaterThan(6);
});

test.each(stating)("$name gives the results that it states", async ({ path, code }) => {
  // One without an import goes on from the first of its page.
  const before = code.includes("import ") ? "" : stating.find((sample) => sample.path === path).code;
  const { actual, stated } = await run(before + code);
  expect(actual).toEqual(stated);
});

const plainPages = samplesIn("html").filter(({ code }) => code.includes("data-t"));

test.each(plainPages)("the page in $name is bound", ({ code }) => {
  document.body.innerHTML = code;
  const i18n = verbind.createI18n({
    messages: { en: { "menu.file": "Menu", search: "Find", terms: "{name}: <link>read</link>" } },
    channels: { tooltip: { en: { "menu.file": "Tip" } } },
  });
  bindDocument(i18n);
  expect(document.body.innerHTML).toMatch(
    /title="Tip">Menu<[^]*placeholder="Find"[^]*Zara: <a [^>]*href="\/terms">read</,
  );
});

test("the table of formatters is right", async () => {
  const rows = [...page("docs/helpers.md").matchAll(/^\| `.+` \| `(.+)` \| `(.+)` \|$/gm)];
  const format = verbind.formatters(verbind.createI18n({ locale: "de", messages: { de: {} } }));
  const results = await Promise.all(
    rows.map(([, call]) => AsyncFunction("format", `return format.${call}`)(format)),
  );
  expect(results.map((result) => `${result}`.replace(/\s/g, " "))).toEqual(rows.map((row) => row[2]));
  expect(rows).toHaveLength(9);
});

test("every link within the docs leads somewhere", () => {
  const anchorsOf = (path) =>
    page(path)
      .match(/(?<=^#+ ).+/gm)
      .map((heading) =>
        heading
          .toLowerCase()
          .replace(/[^\w -]/g, "")
          .replaceAll(" ", "-"),
      );
  const broken = PAGES.flatMap((path) =>
    [...page(path).matchAll(/\]\((?!https?:)([\w./-]*)(?:#([\w-]+))?\)/g)].flatMap(([link, file, anchor]) => {
      const target = file ? join(dirname(path), file) : path;
      return existsSync(join(ROOT, target)) && (!anchor || anchorsOf(target).includes(anchor))
        ? []
        : `${path} ${link}`;
    }),
  );
  expect(broken).toEqual([]);
});

test("the README links to every page", () => {
  const unlinked = PAGES.filter((path) => path !== "README.md" && !page("README.md").includes(`](${path})`));
  expect(unlinked).toEqual([]);
});
