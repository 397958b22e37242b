import { expect, test } from "vitest";
import { createFiles } from "../../../../../test/support/files.ts";
import { checkProject } from "../../commands/check/check.ts";
import { openProject } from "../../model/read.ts";

const ON = { severity: { "hard-coded-text": "warning" } };

const reports = async (files, check = ON) => {
  const { root } = createFiles({ "locales/en.json": { a: "A" }, "verbind.config.json": { check }, ...files });
  const { problems } = await checkProject(await openProject({ root }));
  expect(problems.filter(({ code }) => code === "unparsed-code")).toEqual([]);
  return problems.filter(({ code }) => code === "hard-coded-text");
};

const textsIn = async (files, check) => (await reports(files, check)).map(({ key }) => key);

/** The same markup in each language. */
const everywhere = (markup) => ({
  "src/a.jsx": `<div>${markup}</div>`,
  "src/b.vue": `<template><div>${markup}</div></template>`,
  "src/c.ts": `html\`<div>${markup}</div>\``,
});

test.each([
  ["<p>Save &amp; close</p>", "Save & close"],
  ["<b>or</b>", "or"],
  ["<p>保存</p>", "保存"],
  ['<input placeholder="Your name" name="Your name" />', "Your name"],
  ['<img alt="A cat" />', "A cat"],
  ['<code title="Copy it">npm install</code>', "Copy it"],
  ['<p data-t="a" aria-label="Close">Some text</p>', "Close"],
])("%s is reported in JSX, Vue and Lit", async (markup, text) => {
  expect(await textsIn(everywhere(markup))).toEqual([text, text, text]);
});

test.each([
  "<p>12 – 14 %</p><p>&times;</p><p>x</p>",
  "<p>20 km/h</p><p>5 ms</p><p>(px)</p><p>CPU</p>",
  "<p>https://example.com/help</p><p>me@example.com</p><p>config.yml</p>",
  "<p>user_id</p><p>onClick</p><p>front-door</p><p>ls --all</p>",
  "<pre><b>Some text</b></pre><kbd>Enter</kbd><style>a b</style><script>run now</script>",
  '<p translate="no" title="Acme Cloud"><b>Acme Cloud</b></p>',
  '<i class="material-icons">home</i><v-icon>close</v-icon>',
  "<Trans>Some <b>text</b></Trans><i18n-t>Some text</i18n-t>",
  '<p v-t="a" data-t-title="a" title="Some text">Some text</p>',
  '<input placeholder="admin" /><x-select label="title"></x-select>',
])("%s is not reported", async (markup) => {
  expect(await textsIn(everywhere(markup))).toEqual([]);
});

test.each([
  ["src/a.tsx", '<p title={`Page ${n}`}>{isNew ? "Add" : t("a")}{kind === "Old one" && <b>Old</b>}</p>'],
  ["src/a.vue", "<template><p :title=\"`Page ${n}`\">{{ isNew ? 'Add' : $t('a') }}<b>Old</b></p></template>"],
  ["src/a.js", 'html`<p title="Page ${n}" class=${"Not this"}>${isNew ? "Add" : html`<b>Old</b>`}</p>`'],
])("the literals that an expression shows are reported in %s", async (path, code) => {
  expect(await textsIn({ [path]: code })).toEqual(["Page …", "Add", "Old"]);
});

test("a template within Lit's <code> is not reported", async () => {
  expect(await textsIn({ "src/a.js": "html`<code>${html`<b>Some text</b>`}</code>`" })).toEqual([]);
});

test("a report has the line on which its text begins", async () => {
  const problems = await reports(everywhere("\n<p>\n\n  Some text\n</p>"));
  expect(problems.map(({ file, line }) => `${file}:${line}`)).toEqual([
    "src/a.jsx:4",
    "src/b.vue:4",
    "src/c.ts:4",
  ]);
});

test("tests and stories are not searched", async () => {
  const paths = ["src/a.stories.tsx", "src/a.test.tsx", "tests/a.tsx", "src/__mocks__/a.tsx"];
  expect(await textsIn(Object.fromEntries(paths.map((path) => [path, "<p>Some text</p>"])))).toEqual([]);
});

test("the rule is off until it has a severity", async () => {
  expect(await textsIn(everywhere("Some text"), {})).toEqual([]);
});

test("a text can be waived by its words or by its file", async () => {
  const files = { "src/a.jsx": "<p>Acme Cloud<b>Save</b></p>", "src/debug/b.jsx": "<p>Reset</p>" };
  const waive = [{ code: "hard-coded-text", key: "Acme*" }, { file: "src/debug/*" }];
  expect(await textsIn(files, { ...ON, waive })).toEqual(["Save"]);
});
