import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { createProject } from "../support/cli.ts";
import { CORPUS, hasCorpus } from "../support/corpus.ts";

const check = async (files, ...args) =>
  JSON.parse((await createProject(files).run("check", "--json", ...args)).stdout).problems;

const brief = (problems) => problems.map(({ code, key, file, line }) => `${code} ${key} ${file}:${line}`);

const FAULTY = {
  "locales/en.json": {
    name: "Hi {name}",
    tag: "<b>x</b>",
    drop: "{n} left",
    items: "{n, plural, one {#} other {#s}}",
    none: "{n, plural, =0 {No} other {#}}",
    gone: "Gone",
    skeleton: "{n, date, ::QQQ}",
  },
  "locales/ru.json": {
    name: "{имя}",
    tag: "<link>x</link>",
    drop: "мало",
    items: "{n, plural, one {#} other {#}}",
    none: "'{n}'",
    extra: "x",
    skeleton: "{n}",
  },
};

test("finds each fault of a catalog on its line, and writes nothing", async () => {
  const { run, list } = createProject(FAULTY);
  const { code, stdout, stderr } = await run("check", "--json");
  const { problems } = JSON.parse(stdout);
  expect(brief(problems)).toEqual([
    "invalid-message skeleton locales/en.json:8",
    "unknown-argument name locales/ru.json:2",
    "unknown-tag tag locales/ru.json:3",
    "dropped-argument drop locales/ru.json:4",
    "missing-plural-form items locales/ru.json:5",
    "quoted-argument none locales/ru.json:6",
    "extra-key extra locales/ru.json:7",
    "missing-translation gone locales/ru.json:null",
  ]);
  expect(problems[5]).toEqual({
    code: "quoted-argument",
    severity: "warning",
    file: "locales/ru.json",
    line: 6,
    locale: "ru",
    channel: "default",
    key: "none",
    message: expect.stringContaining("write ''{n}''"),
  });
  expect([code, stderr, list()]).toEqual([
    1,
    expect.stringContaining("no key is called unused"),
    Object.keys(FAULTY),
  ]);
});

test("finds a link that a translation does not close", async () => {
  const problems = await check({
    "locales/en.json": { a: "<link>x</link> <b>y</b>" },
    "locales/de.json": { a: "<link>x y" },
  });
  expect(problems).toMatchObject([
    { code: "dropped-argument", message: "it lacks <link>, or does not close it" },
  ]);
});

test("raises no false alarm", async () => {
  const files = {
    "locales/en.json": { items: "{n, plural, =1 {One} other {# items}}", number: "42" },
    "locales/en-GB.json": { number: "42" },
    "locales/fr.json": { items: "{n, plural, =1 {l'{n}} other {#}}" },
    "locales/fr-CA.json": { number: "42" },
    "locales/ja.json": { items: "{n}個" },
    "locales/ru.json": { items: "{n, plural, one {#} few {#} other {#}}" },
  };
  expect(await createProject(files).run("check")).toMatchObject({
    code: 0,
    stdout: expect.stringContaining("No problems."),
  });
});

test("prints cause and remedy, or GitHub's annotations", async () => {
  const { run } = createProject({ "locales/en.json": { "a\n::b": "{" } });
  expect((await run("check")).stdout).toMatch(
    /^locales\/en\.json:2: error invalid-message: "a\\n::b": expected a name.*\n\ninvalid-message: Fix[^]*1 error, 0 warnings/,
  );
  expect((await run("check", "--format", "github")).stdout).toMatch(
    /^::error file=locales\/en\.json,line=2,title=invalid-message::"a\\n::b".*\n$/,
  );
});

test("takes severities and waivers from the config, and flags over those", async () => {
  const waive = [{ key: "n*" }, { code: "invalid-*", file: "*/en.json" }, { key: "drop", locale: "de" }];
  const files = {
    ...FAULTY,
    "verbind.config.json": {
      check: {
        severity: { "unknown-tag": "off", "extra-key": "off", "missing-translation": "error" },
        waive,
      },
    },
  };
  const problems = await check(files, "--severity", "extra-key=info");
  expect(problems.map(({ key, severity }) => `${key} ${severity}`)).toEqual([
    "drop warning",
    "items warning",
    "extra info",
    "gone error",
  ]);
});

test("filters by locale and channel", async () => {
  const files = Object.fromEntries(
    ["en/a", "en/views/b", "pt_BR/a", "pt-PT/a", "de/a"].map((path) => [
      `locales/${path}.json`,
      { k: path.startsWith("en") ? "Text" : "" },
    ]),
  );
  const places = async (...args) =>
    (await check(files, ...args)).map(({ locale, channel }) => `${locale} ${channel}`).sort();
  expect(await places("--locale", "pt*,!pt_PT", "--channel", "views/*")).toEqual(["pt-BR views/b"]);
  expect(await places("--channel", "!views/*", "--locale", "de")).toEqual(["de a"]);
});

test("has optional rules of style", async () => {
  const files = {
    "locales/en.json": { a: "Open Recent File", b: "Saved.", c: "Why?" },
    "locales/ja.json": { a: "開く ", b: "保存", c: "なぜ？" },
  };
  expect(await check(files)).toEqual([]);
  const problems = await check(
    files,
    "--severity",
    "title-case=warning,end-punctuation=warning,stray-spaces=warning",
  );
  expect(problems.map(({ code, key }) => `${code} ${key}`)).toEqual([
    "title-case a",
    "stray-spaces a",
    "end-punctuation b",
  ]);
});

test.each([
  [["--severity", "unused=off"], 'did you mean "unused-key"'],
  [["--locale", "fr"], "matches none of en, ru"],
  [["--dir", "nowhere"], "does not exist"],
  [["--format", "xml"], "Allowed choices"],
])("%j is a wrong call", async (args, text) => {
  expect(await createProject(FAULTY).run("check", ...args)).toMatchObject({
    code: 2,
    stderr: expect.stringContaining(text),
  });
});

describe("what shows differently than it was meant", () => {
  /** The problems of messages that are each under their own text as a key. */
  const checkMessages = async (messages, files = {}) => {
    const catalog = Object.fromEntries(messages.map((message) => [message, message]));
    const config = { syntax: "icu", check: { severity: { "unused-key": "off" } } };
    const problems = await check({ "locales/en.json": catalog, "verbind.config.json": config, ...files });
    return problems.map(({ key, severity, code, message }) => [key, `${severity} ${code}: ${message}`]);
  };

  test("is a warning with the cause and the remedy", async () => {
    const cases = [
      ['<a href="/x">it</a>', "raw-markup: <a> shows as text, because no code was found that renders it"],
      ["a<hr>b", "raw-markup: <hr> shows as text"],
      ["<b>bold", "raw-markup: <b> is never closed and shows as text; add </b>"],
      ['<a href="/{id}">it', "raw-markup: <a> is never closed"],
      ["it</link>", "raw-markup: </link> closes nothing"],
      ["<b>a</b> '<b>' <b>c", "raw-markup: <b> is never closed"],
      ["{n, select, other {<i>a}}</i>", "raw-markup: <i> and </i> do not pair up"],
      [
        "5&nbsp;kg",
        "html-entity: HTML entities are shown as typed; write U+00A0 (no-break space) for &nbsp;",
      ],
      [
        "<b>a &amp; b</b>&#x2026;",
        "html-entity: HTML entities are shown as typed; write … for &#x2026;, & for",
      ],
      ["{n, plural, other {#&#8230;}}", "html-entity: HTML entities are shown as typed; write … for &#8230;"],
      ["{n, number, .#}", 'ignored-style: ".#" in {n, number, .#} has no effect; use integer'],
      ["{n, number, ::permille .0}", 'ignored-style: "permille" in'],
      ["{d, date, yyyy-MM-dd}", 'ignored-style: "yyyy-MM-dd" in'],
      ["{l, list, or}", 'ignored-style: "or" in {l, list, or} has no effect; use conjunction'],
    ];
    expect(await checkMessages(cases.map(([message]) => message))).toEqual(
      cases.map(([message, cause]) => [message, expect.stringContaining(`warning ${cause}`)]),
    );
  });

  test("is not prose, quoted text, a built-in tag or a style that the app may define", async () => {
    const messages = [
      "a < b > c, <model_id>, <your name>, <me@example.com>",
      "Type '<b>' and '</b>'",
      'a<br>b<BR>c<p class="x">d</p><link>e</link><icon/>',
      "R&D; Q&A &nothing; https://example.com/?a=1&copy;&amp;b=2",
      "{n, number, money} {d, date, day} {n, number, ::currency/EUR} {l, list, disjunction}",
    ];
    expect(await checkMessages(messages)).toEqual([]);
  });

  test.each([
    ["{ ...options, formats: { money: {} } }", ["{n, number, mony}"]],
    ["options", ["{n, number, money}", "{n, number, mony}"]],
    ["{ ...shared }", []],
    ["{ formats }", []],
  ])("is a named style that createI18n(%s) does not define", async (options, keys) => {
    const code = `import { createI18n } from "verbind"; import { options } from "virtual:verbind"; createI18n(${options})`;
    const problems = await checkMessages(["{n, number, money}", "{n, number, mony}"], { "src/a.ts": code });
    expect(problems.map(([key]) => key)).toEqual(keys);
  });

  test("is an HTML tag that a usage does not render", async () => {
    const script = {
      named: '<Trans k="KEY" components={{ a: <a /> }} />',
      constant: 'const links = { a: <a /> }; <Trans k="KEY" components={links} />',
      variable: '<Trans k="KEY" components={props.components} />',
      spread: '<Trans k="KEY" {...props} />',
      merged: '<Trans k="KEY" components={{ ...more }} />',
      created: 'h(Trans, { k: "KEY" }, { a: () => 0 })',
      parts: 'i18n.parts("KEY")',
      lit: 'translate("KEY", {}, { components: { a } })',
      "prefix.one": "<Trans k={`prefix.${name}`} components={{ a }} />",
      deferred: 'const key = msg("KEY"); <Trans k={key} components={{ a }} />',
      rawOther: '<Trans k="KEY" components={{ link }} />',
      rawArray: '<Trans k="KEY" components={[<a />]} />',
      rawText: 'i18n.t("KEY")',
      rawOnce: '<><Trans k="KEY" components={{ a }} /><Trans k="KEY" /></>',
    };
    const template = {
      slot: '<Trans k="KEY"><template #a>x</template></Trans>',
      dynamicSlot: '<Trans k="KEY"><template #[name]>x</template></Trans>',
      bound: '<Trans k="KEY" :components="{ a }" />',
      boundAll: '<Trans k="KEY" v-bind="props" />',
      element: '<p data-t="KEY"><b><a data-t-tag="a"></a></b></p>',
      rawSlot: '<Trans k="KEY"><template #link>x</template></Trans>',
      rawElement: '<p data-t="KEY"></p>',
    };
    const lines = (usages) => Object.entries(usages).map(([key, code]) => code.replaceAll("KEY", key));
    const keys = Object.keys({ ...script, ...template, rawUnused: "" });
    const catalog = Object.fromEntries(keys.map((key) => [key, 'Read <a href="/x">it</a>']));
    const imports = 'import { msg } from "verbind"; import { translate } from "verbind/lit"';
    const problems = await check({
      "locales/en.json": catalog,
      "locales/de.json": catalog,
      "src/a.tsx": [imports, ...lines(script)].join(";\n"),
      "src/b.vue": `<template>${lines(template).join("\n")}</template>`,
    });
    const raw = problems.filter(({ code }) => code === "raw-markup");
    expect(raw.map(({ key }) => key)).toEqual(keys.filter((key) => key.startsWith("raw")));
    expect(raw[0].message).toContain("because src/a.tsx:12 does not render it");
  });

  test("can be waived", async () => {
    const waive = [{ code: "raw-markup" }, { code: "html-entity" }, { code: "ignored-style" }];
    const files = { "locales/en.json": { a: "<b>&nbsp;{n, number, .#}" } };
    expect(await check(files)).toHaveLength(3);
    expect(await check({ ...files, "verbind.config.json": { check: { waive } } })).toEqual([]);
  });
});

test("HTML and the spelling of a path make no translation an error", async () => {
  const pairs = {
    added: ["a b", 'a<br><span class="x">b</span>'],
    quotes: ['<b id="{id}">a</b>', "<b id='{id}'>a</b>"],
    flat: ["{user.name}", "{user_name}"],
    nested: ["{user_name}", "{user.name}"],
    renamed: ["<a href='{url}'>a</a>", "<a href='{lien}'>a</a>"],
    lost: ['<a href="/x">a</a>', "a"],
    wrong: ['<a href="{url}">a</a>', '<a href="{lien}">a</a>'],
  };
  const catalog = (index) =>
    Object.fromEntries(Object.entries(pairs).map(([key, pair]) => [key, pair[index]]));
  const files = { "locales/en.json": catalog(0), "locales/fr.json": catalog(1) };
  const problems = await check(files, "--severity", "raw-markup=off");
  expect(problems.map(({ key, severity, code }) => `${key} ${severity} ${code}`)).toEqual([
    "renamed warning markup-mismatch",
    "lost warning markup-mismatch",
    // Plain ICU sees this argument too.
    "wrong error unknown-argument",
  ]);
});

describe("the scan", () => {
  const IMPORTS = 'import { Trans, useT, useStrings, useI18n } from "verbind/react";\n';

  // With empty catalogs, each key that is found is unknown.
  test.each([
    [
      "a.tsx",
      `${IMPORTS}const A = () => { const say = useT("tip"); return <Trans k="a" values={{ x: say(ok ? "b" : \`c\`) }} /> }`,
      "default:a tip:b tip:c",
    ],
    [
      "a.tsx",
      'import { Trans as T, useT as use } from "verbind/react"; import * as v from "verbind/react";\nconst C = "tip" as const; <T k={"a"} channel={C} />; use()("b", {}, { channel: "x" }); <v.Trans k="c" />; h(T, { k: "d" })',
      "tip:a x:b default:c default:d",
    ],
    [
      "a.js",
      `${IMPORTS}function f() { const s = useStrings("tip"); const { c } = s; return s["a"] + s.b }\nconst { t: tr, strings } = useI18n(); tr("d"); strings["e"]`,
      "tip:c tip:a tip:b default:d default:e",
    ],
    [
      "a.ts",
      `${IMPORTS}const t = useT("tip"); function f() { const t = (x: string) => x; t("no") }\n[1].map((t) => t("no")); other.t("no"); t(<string>"a") // t("no")`,
      "tip:a",
    ],
    [
      "a.ts",
      'import { i18n, t } from "./i18n"; import { t as theirs } from "other";\ni18n.t("a"); i18n.translator({ channel: "tip" })("b"); i18n.fork().parts("c"); t("d"); theirs("no"); i18n.resolve("no")',
      "default:a tip:b default:c default:d",
    ],
    [
      "a.ts",
      'import { enumOptions } from "verbind"; import { i18n } from "./i18n";\nenum E { Dog, Cat }\nenumOptions(i18n.t, "E", E); enumOptions(i18n.t, "L", ["x"])',
      "default:E.Dog default:E.Cat default:L.x",
    ],
    [
      "a.ts",
      'import { I18nController, translate } from "verbind/lit";\n@tag("x") class A { #c = new I18nController(this, { channel: "tip" }); constructor() { this.d = new I18nController(this) }\nrender() { return html`<b title=${this.#c.t("a")}>${translate("b")}${this.d.strings["c"]}${translate("d", {}, { channel: "x" })}</b>` } }',
      "tip:a default:b default:c x:d",
    ],
    [
      "a.vue",
      `<script setup lang="ts">import { useT } from "verbind/vue"; const say = useT("tip")</script>\n<template><b v-t="'a'" v-t:tip.title="{ k: 'b' }" :x="say('c')" @click="n++; $t('d')">{{ a < b ? $strings["e"] : "" }}<br></b>\n<Trans k="f" /><Trans :k="x ? 'g' : 'h'" channel="x" /><i v-for="say in $t('i')">{{ say("no") }}</i></template>`,
      "default:a tip:b tip:c default:d default:e default:f x:g x:h default:i",
    ],
    [
      "a.html",
      '<!doctype html><body data-t-channel="x"><b data-t="a" data-t-title="a" data-t-channel="tip"></b><input data-t-placeholder="b" data-t-values="{}"><script>if (a < b) i18n.t("c")</script>',
      "x:a tip:a x:b default:c",
    ],
    [
      "a.ts",
      'import { msg, msg as key } from "verbind"; import * as v from "verbind";\n[msg("a"), key("b", { channel: "tip" }), v.msg("c")]',
      "default:a tip:b default:c",
    ],
    [
      "a.ts",
      'import { msg } from "@lit/localize"; import { msg as own } from "./log"; msg("no"); own("no")',
      "",
    ],
    [
      "a.ts",
      'import { reactiveI18n } from "verbind/vue";\nconst { t: say, strings } = reactiveI18n(store); say("a"); strings.b; reactiveI18n(store).t("c")',
      "default:a default:b default:c",
    ],
    ["a.js", 'say("a"); this.say("b")', "tip:a tip:b", { code: { functions: { say: "tip" } } }],
  ])("follows %s: %#", async (file, code, keys, config = {}) => {
    const problems = await check(
      { "locales/en.json": { k: "x" }, [`src/${file}`]: code, "verbind.config.json": config },
      "--severity",
      "unused-key=off",
    );
    expect(problems.map(({ channel, key }) => `${channel}:${key}`).join(" ")).toBe(keys);
  });

  test("protects prefixes and references, suggests the nearest key, and lists what it cannot resolve", async () => {
    const problems = await check({
      "locales/en.json": { "kind.cat": "{{x}}", "menu.file": "$t(inner)", inner: "x", passed: "x", old: "x" },
      "src/a.js": `${IMPORTS}const t = useT(); t(\`kind.\${k}\`); t("menu.file");\nt("menu.fiel");\n["passed"].map((key) => t(key));`,
      "src/b.js": "\nlet (",
    });
    expect(brief(problems)).toEqual([
      "unused-key old locales/en.json:6",
      "unknown-key menu.fiel src/a.js:3",
      "unresolved-key null src/a.js:4",
      "unparsed-code null src/b.js:2",
    ]);
    expect(problems[1].message).toContain('did you mean "menu.file"');
  });
});

test.skipIf(!hasCorpus)(
  "on real catalogs, the errors are four invalid messages and the translated argument names",
  async () => {
    const errors = (await check({}, "--dir", join(CORPUS, "icu-json"))).filter(
      ({ severity }) => severity === "error",
    );
    expect(errors.map(({ code, locale, line }) => `${code} ${locale}:${line}`)).toEqual([
      "invalid-message ar:182",
      "unknown-argument ar:321",
      "invalid-message de:220",
      "invalid-message fr:945",
      "invalid-message fr:1048",
      "unknown-argument ru:432",
      "unknown-argument ru:436",
    ]);
  },
);
