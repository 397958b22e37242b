import { execFileSync, spawn, spawnSync } from "node:child_process";
import { rmSync, statSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, onTestFinished, test } from "vitest";
import { CLI, createProject } from "../support/cli.ts";
import { createApp } from "../support/vite.ts";

const FILES = {
  "locales/en.json": '{"a":"A","__proto__":"P"}',
  "locales/de.yaml": "a: Ä",
  "locales/fr.json": { a: "À" },
};

test("writes modules that Node runs, and rewrites only what has changed", () => {
  const app = createApp({ ...FILES, "package.json": {} });
  const compile = () =>
    `${execFileSync("node", [CLI, "compile", "--out", "out"], { cwd: app.root, stdio: "pipe" })}`;
  const stamp = () => statSync(app.path("out/catalogs/de.js")).ino;
  compile();
  const script =
    'import { createI18n } from "verbind"; import { options } from "./out/index.js"; const i = createI18n({ ...options, locale: "de" }); await i.ready; console.log(i.t("a"), i.t("__proto__"))';
  expect(`${execFileSync("node", ["--input-type=module", "--eval", script], { cwd: app.root })}`).toBe(
    "Ä P\n",
  );
  const before = stamp();
  expect(compile()).toContain("up to date");
  rmSync(app.path("locales/fr.json"));
  compile();
  expect([app.list("out"), stamp()]).toEqual([
    [
      "catalogs/de.js",
      "catalogs/en.js",
      "client-keys.d.ts",
      "client-keys.js",
      "index.d.ts",
      "index.js",
      "package.json",
    ],
    before,
  ]);
});

test.each([
  [{ "locales/en.json": { a: "{" } }, 1, "nothing is written"],
  [{ "out/index.js": "mine" }, 2, "is not overwritten"],
])("refuses %j", async (more, code, text) => {
  const { run, list } = createProject({ ...FILES, ...more });
  expect(await run("compile", "--out", "out")).toMatchObject({ code, stderr: expect.stringContaining(text) });
  expect(list().filter((path) => path.includes("catalogs"))).toEqual([]);
});

test("--watch follows the files", async () => {
  const { root, write, read } = createProject(FILES);
  const child = spawn("node", [CLI, "compile", "--out", "out", "--watch"], { cwd: root, stdio: "ignore" });
  onTestFinished(() => void child.kill());
  await expect.poll(() => read("out/catalogs/de.js"), { timeout: 30_000 }).toContain("Ä");
  write("locales/de.yaml", "a: neu");
  await expect.poll(() => read("out/catalogs/de.js"), { timeout: 30_000 }).toContain("neu");
});

describe("the generated types", () => {
  const TSC = join(import.meta.dirname, "../../node_modules/typescript/bin/tsc");
  const CATALOGS = {
    "locales/en.json": {
      plain: "Plain",
      "kind.cat": "Cat",
      hello: "Hello {name}",
      items: "{count, plural, one {#} other {#}}",
      role: "{role, select, admin {A} on-hold {H} other {O}}",
      day: "{day, date, medium}",
      names: "{names, list}",
      user: "{user.name} of {user.team.size, number} <b>{place}</b>",
      many: "{a.x} {b.x} {c.x} {d.x} {e.x} {f.x} {g.x} {h.x} {i.x} {j.x} {k.x} {l.x}",
      welcome: "Welcome",
      terms: "<link>Terms</link>",
      html: "<a href='{url}'>It</a>",
    },
    "locales/de.json": {
      welcome: "{gender, select, female {Liebe} other {Lieber}} <i>Gast</i>",
      terms: "<link><em>AGB</em></link>",
    },
  };

  /** What `tsc` says of these lines. Each of the wrong ones must be an error. */
  const typeErrors = (config, right, wrong) => {
    const app = createApp({
      ...CATALOGS,
      "verbind.config.json": config,
      "app.ts": [
        'import { createI18n, msg, type PlainKey } from "verbind";',
        'import { translate } from "verbind/lit";',
        "const { t } = createI18n();",
        "declare const text: string;",
        ...right,
        ...wrong.map((line) => `// @ts-expect-error\n${line}`),
      ].join(";\n"),
    });
    for (const name of ["node_modules/lit", "node_modules/@lit"])
      symlinkSync(join(import.meta.dirname, "../..", name), app.path(name));
    execFileSync("node", [CLI, "compile", "--out", "out"], { cwd: app.root, stdio: "pipe" });
    const flags = ["--noEmit", "--strict", "--module", "preserve", "--target", "es2022"];
    const { stdout, status } = spawnSync("node", [TSC, ...flags, "app.ts", "out/index.d.ts"], {
      cwd: app.root,
    });
    return { output: `${stdout}`, status };
  };

  test("take working code, and refuse wrong keys and values", () => {
    const right = [
      'for (const role of ["admin", "guest", text, 1, true, null, undefined]) t("role", { role })',
      'for (const name of ["a", 1, 1n, null]) t("hello", { name })',
      't("items", { count: 1n })',
      'declare const plainDate: { readonly [Symbol.toStringTag]: "Temporal.PlainDate"; day: number }',
      'for (const day of [new Date(), 1, 1n, text, plainDate]) t("day", { day })',
      'for (const names of [["a"], new Set([1])]) t("names", { names })',
      'class User { team = { size: 1 }; get name() { return "a" } }',
      't("user", { user: new User(), place: "a" })',
      't("user", { user: { id: 1, name: "a", team: { size: 1, id: 1 } }, place: "a" })',
      't("user", { user_name: "a", user_team_size: 1, place: "a" })',
      't("user", { "user.name": "a", "user.team.size": 1, place: "a" })',
      "const x = { x: 1 }",
      't("many", { a: x, b_x: 1, c: x, d: x, e: x, f: x, g_x: 1, h: x, i: x, j: x, k: x, l: x })',
      't("welcome"); t("welcome", { gender: "female" })',
      't("html"); t("html", { url: text })',
      "const tag = (children: unknown) => children",
      'translate("terms", {}, { components: { link: tag, em: tag } })',
      'translate("welcome", {}, { components: { i: tag } })',
      'translate("html", {}, { components: { a: tag, more: tag } })',
      "t(`kind.${text}`)",
      't(msg("plain")); t(msg("hello"), { name: "a" })',
      'const keys: PlainKey[] = ["plain", "welcome", "terms"]',
      "const say: (key: PlainKey) => string = t",
      "keys.map((key) => t(key) + say(key))",
    ];
    const wrong = [
      't("role")',
      't("role", { role: {} })',
      't("hello", { name: undefined })',
      't("items", { count: "1" })',
      't("day", { day: {} })',
      't("names", { names: 1 })',
      't("user", { user: { name: "a" }, place: "a" })',
      't("user", { user: new User() })',
      't("user", { user_name: "a", user_team_size: "1", place: "a" })',
      't("welcome", { gendre: "female" })',
      'translate("terms", {}, { components: { lnik: tag } })',
      "t(`knid.${text}`)",
      "t(text)",
      'msg("plian")',
      't(msg("hello"))',
      'say("hello")',
      'say("user")',
    ];
    expect(typeErrors({}, right, wrong)).toEqual({ output: "", status: 0 });
  });

  test("take any string as a key with looseKeys, but no wrong literal", () => {
    expect(typeErrors({ looseKeys: true }, ["t(text)"], ['t("plian")', 't("hello")'])).toEqual({
      output: "",
      status: 0,
    });
  });
});
