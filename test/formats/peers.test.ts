// A message shows what it showed in the tool that it came from.
import { basename, join } from "node:path";
import { FluentBundle, FluentResource } from "@fluent/bundle";
import { po } from "gettext-parser";
import i18next from "i18next";
import { readFiles } from "verbind/formats";
import { describe, expect, test } from "vitest";
import { createI18n as createVueI18n } from "vue-i18n";
import { hasCorpus } from "../support/corpus.ts";
import { corpusFiles, filesIn, translatorFor } from "../support/formats.ts";

const COUNTS = [0, 1, 2, 3, 5, 11, 21, 22, 100, 101, 1e6];

const leaves = (tree, prefix = "") =>
  Object.entries(tree).flatMap(([name, value]) =>
    typeof value === "string" ? [[prefix + name, value]] : leaves(value, `${prefix}${name}.`),
  );

// Each `compareWith...` function shows every message of some files with Verbind and with the other tool.
// It returns a list of `{ locale, key, count, ours, theirs }`.

/** Where a reference names a form that is missing, i18next changes language. This gives it the language's own `other`. */
const fillReferencedForms = (peer, resources) => {
  const references = [...JSON.stringify(resources).matchAll(/\$t\(([\w.]+)_(one|other)\)/g)];
  for (const locale of Object.keys(resources)) {
    for (const [, base, label] of references) {
      const forms = [label, "other", "many"].map((name) =>
        peer.getResource(locale, "translation", `${base}_${name}`),
      );
      if (forms.some(Boolean))
        peer.addResource(locale, "translation", `${base}_${label}`, forms.find(Boolean));
    }
  }
};

const compareWithI18next = async (files) => {
  const resources = {};
  for (const { path, content } of files) {
    const [locale, ...rest] = path.replace(".json", "").split("/");
    resources[locale] ??= {};
    resources[locale][rest.join("/") || "translation"] = JSON.parse(content);
  }
  const peer = i18next.createInstance();
  await peer.init({
    resources,
    fallbackLng: "en",
    returnEmptyString: false,
    showSupportNotice: false,
    interpolation: { escapeValue: false, skipOnVariables: false },
  });
  fillReferencedForms(peer, resources);
  const { catalogs } = readFiles(files);
  const pairs = [];

  for (const { locale, channel, messages } of catalogs) {
    const t = translatorFor(catalogs, locale);
    const ns = channel === "default" ? "translation" : channel;
    const raw = new Map(leaves(resources[locale][ns]));
    const isRead = (key) => key in messages || key.replace(/(_ordinal)?_[a-z]+$/, "") in messages;
    const leftOut = [...raw.keys()].filter((key) => !isRead(key));
    expect(leftOut, `the keys left out of ${locale} ${channel}`).toEqual([]);

    for (const [key, message] of Object.entries(messages).filter((entry) => entry[1])) {
      const ordinal = message.includes("selectordinal,");
      const rules = new Intl.PluralRules(locale, { type: ordinal ? "ordinal" : "cardinal" });
      const names = [...message.matchAll(/{([^\s{},]+)[,}]/g)].map(([, name]) => name);
      for (const count of ordinal || message.includes("plural,") ? COUNTS : [7]) {
        // Where a form is missing, i18next changes language, and Verbind takes `other`.
        const form = raw.get(`${key}${ordinal ? "_ordinal" : ""}_${rules.select(count)}`);
        if (!raw.has(key) && !form) continue;
        const values = Object.fromEntries(names.map((name) => [name, count]));
        const ours = t(key, values, { channel });
        const theirs = peer.t(key, { ...values, lng: locale, ns, ordinal });
        pairs.push({ locale, key, count, ours, theirs });
      }
    }
  }
  return pairs;
};

const compareWithVueI18n = (files) => {
  const messages = Object.fromEntries(
    files.map(({ path, content }) => [path.replace(".json", ""), JSON.parse(content)]),
  );
  const peer = createVueI18n({
    legacy: false,
    messages,
    fallbackLocale: "en",
    missingWarn: false,
    fallbackWarn: false,
    warnHtmlMessage: false,
  }).global;
  const { catalogs } = readFiles(files);
  const list = [0, 1, 2].map((index) => `<${index}>`);
  const pairs = [];

  for (const [locale, tree] of Object.entries(messages)) {
    const t = translatorFor(catalogs, locale);
    peer.locale.value = locale;
    for (const [key, text] of leaves(tree).filter((entry) => entry[1])) {
      const names = [...text.matchAll(/{\s*(\w+)\s*}/g)].map(([, name]) => name);
      for (const count of text.includes("|") ? COUNTS : [7]) {
        const named = Object.fromEntries(
          names.map((name) => [name, /^(n|count)$/.test(name) ? count : `<${name}>`]),
        );
        const ours = t(key, { ...named, count });
        const theirs = peer.t(key, list, { plural: count, named });
        pairs.push({ locale, key, count, ours, theirs });
      }
    }
  }
  return pairs;
};

/** The form of a PO entry that gettext shows for a count. `formula` gives the index of a plural form. */
const gettextForm = ({ msgid, msgid_plural: plural, msgstr, comments }, formula, count) => {
  const isTranslated = msgstr.every(Boolean) && !comments?.flag?.includes("fuzzy");
  if (isTranslated) return msgstr[plural ? formula(count) : 0];
  return count === 1 ? msgid : plural;
};

/** Plurals are compared by each file's own formula, for 0 to 200 and a million. */
const compareWithGettext = (files) => {
  const { catalogs } = readFiles(files);
  const pairs = [];

  for (const { path, content } of files) {
    const locale = path.replace(".po", "").replace("_", "-");
    const t = translatorFor(catalogs, locale);
    const { headers, translations } = po.parse(content);
    // oxlint-disable-next-line no-new-func
    const formula = new Function("n", `return +(${/plural=([^;]+)/.exec(headers["Plural-Forms"])[1]})`);
    const entries = Object.values(translations).flatMap(Object.values);
    for (const entry of entries.filter(({ msgid }) => msgid)) {
      const key = entry.msgctxt ? `${entry.msgctxt}|${entry.msgid}` : entry.msgid;
      for (const count of entry.msgid_plural ? [...Array(201).keys(), 1e6] : [1]) {
        const ours = t(key, { count, 0: count, 1: count });
        const theirs = gettextForm(entry, formula, count).replace(/%(\d\$)?[sdiu]/g, count);
        pairs.push({ locale, key, count, ours, theirs });
      }
    }
  }
  return pairs;
};

/** Every variable is given the count, unless `given` has a value for it. */
const compareWithFluent = (files, given = {}) => {
  const { catalogs } = readFiles(files);
  const pairs = [];

  for (const { path, content } of files) {
    const [locale] = path.split("/");
    const channel = basename(path, ".ftl");
    const t = translatorFor(catalogs, locale);
    const bundle = new FluentBundle(locale, { useIsolating: false });
    const resource = new FluentResource(`${content}`);
    bundle.addResource(resource);
    const names = [...`${content}`.matchAll(/\$(\w+)/g)].map(([, name]) => name);
    const patterns = resource.body
      .filter(({ id }) => !id.startsWith("-"))
      .flatMap(({ id, value, attributes }) => [
        { key: id, pattern: value },
        ...Object.entries(attributes).map(([name, pattern]) => ({ key: `${id}.${name}`, pattern })),
      ]);
    for (const count of COUNTS.slice(0, -1)) {
      const values = { ...Object.fromEntries(names.map((name) => [name, count])), ...given };
      for (const { key, pattern } of patterns) {
        const ours = t(key, values, { channel });
        const theirs = bundle.formatPattern(pattern, values, []);
        pairs.push({ locale, key, count, ours, theirs });
      }
    }
  }
  return pairs;
};

const differencesIn = (pairs) => pairs.filter(({ ours, theirs }) => ours !== theirs);

const expectSameTexts = (pairs, { moreThan }) => {
  expect(differencesIn(pairs)).toEqual([]);
  expect(pairs.length, "the number of texts compared").toBeGreaterThan(moreThan);
};

describe("the fixtures show the same text as", () => {
  const fixtures = (name) => filesIn(join(import.meta.dirname, "fixtures", name));

  test("i18next", async () => {
    expectSameTexts(await compareWithI18next(fixtures("i18next")), { moreThan: 130 });
  });

  test("i18next, for nested values and lists", async () => {
    const files = fixtures("i18next-values");
    const { catalogs, problems } = readFiles(files);
    const peer = i18next.createInstance();
    await peer.init({ showSupportNotice: false, interpolation: { escapeValue: false } });
    const pairs = files.flatMap(({ path, content }) => {
      const locale = basename(path, ".json");
      const texts = JSON.parse(content);
      const t = translatorFor(catalogs, locale);
      peer.addResourceBundle(locale, "translation", texts);
      return [["Bo"], ["Bo", "Cy"], ["Bo", "Cy", "Di"]].flatMap((names) => {
        const values = { names, user: { name: "Al", seeds: 1200, plot: { row: "B" } }, bed: { names } };
        return Object.keys(texts).map((key) => ({
          locale,
          key,
          ours: t(key, values),
          theirs: peer.t(key, { ...values, lng: locale }),
        }));
      });
    });
    expect(problems).toEqual([]);
    expectSameTexts(pairs, { moreThan: 30 });
  });

  test("vue-i18n", () => {
    expectSameTexts(compareWithVueI18n(fixtures("vue-i18n")), { moreThan: 80 });
  });

  test("gettext", () => {
    expectSameTexts(compareWithGettext(fixtures("gettext")), { moreThan: 1000 });
  });

  test.each(["female", "male", "unknown"])("Fluent, for the gender %s", (gender) => {
    expectSameTexts(compareWithFluent(fixtures("fluent"), { gender }), { moreThan: 150 });
  });
});

describe.skipIf(!hasCorpus)("the corpus shows the same text as", { timeout: 120_000 }, () => {
  test.each([
    ["i18next-json", 19_000],
    ["i18next-json-nesting", 4000],
  ])("i18next, for %s", async (set, moreThan) => {
    expectSameTexts(await compareWithI18next(corpusFiles(set)), { moreThan });
  });

  test("vue-i18n", () => {
    const pairs = compareWithVueI18n(corpusFiles("vue-i18n-json"));
    // This message links to a key that does not exist, which is reported.
    expect(differencesIn(pairs).map(({ locale, key }) => `${locale} ${key}`)).toEqual([
      "ru-RU settings.notifications.push_notifications.instructions",
    ]);
    expect(pairs.length, "the number of texts compared").toBeGreaterThan(4000);
  });

  test("gettext", () => {
    expectSameTexts(compareWithGettext(corpusFiles("po")), { moreThan: 4000 });
  });

  test("Fluent", () => {
    expectSameTexts(compareWithFluent(corpusFiles("fluent")), { moreThan: 5000 });
  });
});
