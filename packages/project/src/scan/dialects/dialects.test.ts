import { describe, expect, test } from "vitest";
import { createFiles } from "../../../../../test/support/files.ts";
import { checkProject } from "../../commands/check/check.ts";
import { extract } from "../../commands/extract.ts";
import { renameKey } from "../../commands/rename/rename.ts";
import { openProject } from "../../model/read.ts";
import { scanApp } from "../app.ts";

const I18NEXT = {
  "verbind.config.json": { compat: "i18next", defaultChannel: "common" },
  "locales/en/common.json": {
    save: "Save",
    friend_male: "Boyfriend",
    days: { mon: "Monday" },
    item_one: "{{count}} item",
    item_other: "{{count}} items",
    "Note: saved": "Note: saved",
    "Hi <1>{{name}}</1>": "Hi <1>{{name}}</1>",
  },
  "locales/en/shop.json": { title: "Shop", cart: { total: "Total" } },
};

const IMPORTS =
  'import i18next, { t as translate } from "i18next"; import { I18nextProvider, Trans, useTranslation } from "react-i18next"; import { attach } from "verbind/i18next"; import i18n from "./i18n";\n';

const open = async (files) => {
  const folder = createFiles(files);
  return { ...folder, project: await openProject({ root: folder.root }) };
};

/** The keys that the code uses and the unknown ones, each as `channel:key`. Those that are unknown begin with `!`. */
const seen = async (files) => {
  const { project } = await open(files);
  const { placesOf } = await scanApp(project);
  const { problems } = await checkProject(project);
  expect(problems.filter(({ code }) => code === "unparsed-code")).toEqual([]);
  const used = project.channels.flatMap((channel) =>
    Object.keys(project.catalogOf("en", channel).messages)
      .filter((key) => placesOf(channel, key))
      .map((key) => `${channel}:${key}`),
  );
  const unknown = problems.filter(({ code }) => code === "unknown-key");
  return [...used, ...unknown.map(({ channel, key }) => `!${channel}:${key}`)];
};

const withI18next = (code, more) => ({ ...I18NEXT, "src/a.tsx": IMPORTS + code, ...more });

describe("i18next's calls", () => {
  test.each([
    ['const { t } = useTranslation("shop"); t("title"); t("save")', ["shop:title", "!shop:save"]],
    ['const [say, { t }] = useTranslation("shop"); say("title"); t("save")', ["default:save", "shop:title"]],
    ['useTranslation("common").t("save"); translate("translation:item")', ["default:save", "default:item"]],
    ['useTranslation(["shop", "common"]).t("save")', ["!shop:save"]],
    ['useTranslation(["shop", "common"], { nsMode: "fallback" }).t("save")', ["default:save"]],
    ['translate("title", { ns: ["common", "shop"] })', ["shop:title"]],
    ['translate("title", { ns: isShop ? "shop" : "common" })', ["shop:title"]],
    ['translate("title", { ns }); translate("nope", { ns })', ["shop:title", "!default:nope"]],
    ['i18next.t("shop:title", { ns: "common" }); i18n.t("shop:nope")', ["shop:title", "!shop:nope"]],
    ['translate("Note: saved"); translate("Oh no: lost")', ["default:Note: saved", "!default:Oh no: lost"]],
    ['translate(["nope", "save"]); translate([code, "gone"])', ["default:save"]],
    ['translate(["nope", "gone"])', ["!default:gone"]],
    ['useTranslation("shop", { keyPrefix: "cart" }).t("total")', ["shop:cart.total"]],
    ['i18next.getFixedT(null, "shop", "cart")("title")', ["!shop:cart.title"]],
    ['translate("friend", { context })', ["default:friend_male"]],
    ['translate("friend", { context: "female" })', ["!default:friend"]],
    ['translate("days", { returnObjects: true })', ["default:days.mon"]],
    ['translate("days")', ["!default:days"]],
    ['i18next.exists("save"); i18n.exists("nope") && translate("nope")', ["default:save"]],
    ['translate("a", "Text"); translate("b", { defaultValue: name }); translate("c", options)', []],
    ['const label = (t: TFunction) => t("title") + t("nope")', ["shop:title"]],
    ['i18n.t("title", {}, { channel: "shop" })', ["shop:title"]],
    ['attach(store).t("nope")', ["!default:nope"]],
    ['<Trans i18nKey="title" ns="shop" />; <Trans i18nKey="nope" />', ["shop:title", "!default:nope"]],
    [
      '<Trans ns="shop">\n  cart.total\n</Trans>; <Trans>{"nope"}</Trans>',
      ["shop:cart.total", "!default:nope"],
    ],
    ['const { t } = useTranslation("shop"); <Trans t={t} i18nKey="save" />', ["!shop:save"]],
    ['<Trans i18nKey="nope">Text</Trans>; <Trans i18nKey="gone">A <b>b</b></Trans>', []],
    ["<Trans>Hi <Name>{{ name }}</Name></Trans>", ["default:Hi <1>{{name}}</1>"]],
    ['<I18nextProvider defaultNS="shop" />; translate("title")', ["shop:title"]],
  ])("%s", async (code, keys) => {
    expect(await seen(withI18next(code))).toEqual(keys);
  });

  test.each([
    ['attach(store, { defaultNS: "shop" })', 'translate("title")', ["shop:title"]],
    ['attach(store, { fallbackNS: "common" })', 'useTranslation("shop").t("save")', ["default:save"]],
    ['i18next.use(a).init({ fallbackNS: ["shop"] })', 'translate("title")', ["shop:title"]],
    ['i18next.init({ ns: ["shop", "common"] })', 'translate("title")', ["shop:title"]],
    ["i18next.init({ nsSeparator: false })", 'translate("shop:title")', ["!default:shop:title"]],
    ['i18next.init({ nsSeparator: "::" })', 'translate("shop::title")', ["shop:title"]],
    [
      'i18next.init({ react: { nsMode: "fallback" } })',
      'useTranslation(["common", "shop"]).t("title")',
      ["shop:title"],
    ],
    ["attach(store, options)", 'translate("title")', ["shop:title"]],
  ])("follow %s in another file", async (setup, code, keys) => {
    expect(await seen(withI18next(code, { "src/z.ts": IMPORTS + setup }))).toEqual(keys);
  });

  test("are never errors without compat, unless they are imported from the layer", async () => {
    const files = {
      ...I18NEXT,
      "verbind.config.json": { defaultChannel: "common" },
      "src/a.tsx": `import { Trans, useTranslation } from "react-i18next";
        const { t, i18n } = useTranslation("other"); t("save"); t("a"); i18n.t("b"); <Trans i18nKey="c" />`,
    };
    expect(await seen(files)).toEqual(["default:save"]);
    const layer = 'import { t } from "verbind/i18next"; t("nope")';
    expect(await seen({ ...files, "src/b.ts": layer })).toEqual(["default:save", "!default:nope"]);
  });

  test.each([
    ['<Trans i18nKey="terms" />', ["raw-markup"]],
    ['<Trans i18nKey="terms" components={{ a: <a /> }} />', []],
    ['<Trans i18nKey="terms" />; i18next.init({ react: { transKeepBasicHtmlNodesFor: ["a"] } })', []],
  ])("render the tags that %s has", async (code, codes) => {
    const catalog = { "locales/en/common.json": { terms: '<a href="/x">Terms</a>' } };
    const { project } = await open(withI18next(code, catalog));
    const { problems } = await checkProject(project, { severity: { "unused-key": "off" } });
    expect(problems.map(({ code: each }) => each)).toEqual(codes);
  });

  test("extract adds a default text, and leaves out one that it cannot write rightly", async () => {
    const code = `translate("hello", "Hello, {{name}}"); translate("shop:pay", { defaultValue: "Pay" });
      <Trans i18nKey="bye">Bye now</Trans>; translate("a", { defaultValue: name }); translate("b", "See $t(save)");
      translate("c", "One"); translate("c", "Another"); <Trans i18nKey="d">A <b>b</b></Trans>`;
    const { project, read } = await open(withI18next(code));
    expect((await extract(project)).added.map(({ key }) => key)).toEqual(["hello", "pay", "bye"]);
    expect(JSON.parse(read("locales/en/common.json"))).toMatchObject({
      hello: "Hello, {{name}}",
      bye: "Bye now",
    });
    expect(JSON.parse(read("locales/en/shop.json")).pay).toBe("Pay");
  });

  const renamed = async (code, from, to, more, options) => {
    const { project, read } = await open(withI18next(code, more));
    const { leftovers } = await renameKey(project, from, to, options);
    return [read("src/a.tsx").slice(IMPORTS.length), ...leftovers.map(({ message }) => message)];
  };

  test.each([
    'translate("shop:cart.total")',
    'translate(["nope", "cart.total"], { ns: "shop" })',
    'useTranslation("shop", { keyPrefix: "cart" }).t("total")',
    '<Trans ns="shop" i18nKey="cart.total" />',
    '<Trans ns="shop">\n  cart.total\n</Trans>',
  ])("rename changes %s", async (code) => {
    expect(await renamed(code, "cart.total", "cart.sum")).toEqual([code.replace("total", "sum")]);
  });

  test("rename quotes a key that JSX would read otherwise", async () => {
    expect(await renamed("<Trans>save</Trans>", "save", "a<b")).toEqual(['<Trans>{"a<b"}</Trans>']);
  });

  test("rename lists a call whose keyPrefix the new key lacks, also where t is passed on", async () => {
    const code = 'useTranslation("shop", { keyPrefix: "cart" }).t("total");\nconst f = (t) => t("total")';
    expect(await renamed(code, "cart.total", "sum")).toEqual([
      code,
      'its keyPrefix allows only keys that begin with "cart."',
      "the key is put together here, or comes from a constant",
    ]);
  });

  test("rename lists a call that also reaches a key which keeps its name", async () => {
    const code = 'translate("friend", { context });\ntranslate("title", { ns: ["shop", "common"] })';
    const more = { "locales/en/common.json": { friend: "Friend", friend_male: "Boyfriend", title: "App" } };
    expect(await renamed(code, "friend", "pal", more)).toEqual([
      code,
      expect.stringContaining("put together"),
    ]);
    expect(await renamed(code, "title", "name", more, { channel: ["shop"] })).toEqual([
      code,
      'it may mean the key that stays in "default"',
    ]);
  });
});

describe("vue-i18n's calls", () => {
  const withVue = (script, template = "", config = { compat: "vue-i18n" }) => ({
    "verbind.config.json": config,
    "locales/en.json": { save: "Save", apples: "one apple | {n} apples" },
    "src/A.vue": `<script setup>import { useI18n } from "vue-i18n"; import { i18n } from "./i18n"; ${script}</script><template>${template}</template>`,
  });

  test.each([
    [
      'const { t } = useI18n({ useScope: "global" }); t("save")',
      '{{ t("a") }}',
      ["default:save", "!default:a"],
    ],
    [
      'useI18n().t("apples", 2, { locale: "en" }); i18n.global.t("a", [1])',
      "",
      ["default:apples", "!default:a"],
    ],
    ['this.$t("a", { n }, 2)', '<p :title="$t(`b`, list.length)" />', ["!default:a", "!default:b"]],
    ['const { te } = useI18n(); te("save"); te("a")', "{{ $te('b') ? $t('b') : '' }}", ["default:save"]],
    ['useI18n().t("a", "Text"); $t("b", { n }, "Text"); $t("c", countOrText)', "", []],
    ["", '<i18n-t keypath="save" /><I18nT :keypath="`a`" />', ["default:save", "!default:a"]],
    ['useI18n({ messages }).t("a")', "", []],
  ])("%s %s", async (script, template, keys) => {
    expect(await seen(withVue(script, template))).toEqual(keys);
  });

  test("are never errors without compat", async () => {
    const files = withVue(
      'useI18n().t("a"); i18n.global.t("b")',
      '<i18n-t keypath="save" /><i18n-t keypath="c" />',
      {},
    );
    expect(await seen(files)).toEqual(["default:save"]);
  });

  test("pass their values, so that a translation may show one", async () => {
    const files = withVue('$t("save", { name })', '<i18n-t keypath="save"><template #name /></i18n-t>');
    const { project } = await open(files);
    expect((await scanApp(project)).valuesOf({ channel: "default", key: "save" })).toEqual(["name"]);
  });

  test("rename changes keypath and te", async () => {
    const { project, read } = await open(withVue('useI18n().te("save")', '<i18n-t keypath="save" />'));
    await renameKey(project, "save", "store");
    expect(read("src/A.vue")).toContain('te("store")</script><template><i18n-t keypath="store" />');
  });
});
