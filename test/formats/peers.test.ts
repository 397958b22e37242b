// A message shows what it showed in the tool that it came from.
import { FluentBundle, FluentResource } from "@fluent/bundle";
import { po } from "gettext-parser";
import i18next from "i18next";
import { readFiles } from "verbind/formats";
import { describe, expect, test } from "vitest";
import { createI18n as createVueI18n } from "vue-i18n";
import { hasCorpus } from "../support/corpus.ts";
import { corpusFiles, translatorFor } from "../support/formats.ts";

const COUNTS = [0, 1, 2, 3, 5, 11, 21, 22, 100, 101, 1e6];

const leaves = (tree, prefix = "") =>
  Object.entries(tree).flatMap(([name, value]) =>
    typeof value === "string" ? [[prefix + name, value]] : leaves(value, `${prefix}${name}.`),
  );

/** Compares pairs of texts, and gives how many there were and those that differ. */
const tally = () => {
  const result = { count: 0, differences: [] };
  result.compare = (place, ours, theirs) => {
    result.count++;
    if (ours !== theirs) result.differences.push([...place, ours, theirs]);
  };
  return result;
};

describe.skipIf(!hasCorpus)("the same text as", { timeout: 120_000 }, () => {
  test.each([
    ["i18next-json", 19_000],
    ["i18next-json-nesting", 4000],
  ])("i18next, for %s", async (set, least) => {
    const files = corpusFiles(set);
    const resources = {};
    for (const { path, content } of files) {
      const [locale, ...rest] = path.replace(".json", "").split("/");
      (resources[locale] ??= {})[rest.join("/") || "translation"] = JSON.parse(content);
    }
    const peer = i18next.createInstance();
    await peer.init({
      resources,
      fallbackLng: "en",
      returnEmptyString: false,
      showSupportNotice: false,
      interpolation: { escapeValue: false, skipOnVariables: false },
    });
    const { catalogs } = readFiles(files);
    const result = tally();

    for (const { locale, channel, messages } of catalogs) {
      const t = translatorFor(catalogs, locale);
      const ns = channel === "default" ? "translation" : channel;
      const raw = new Map(leaves(resources[locale][ns]));
      // No text is left out.
      expect(
        [...raw.keys()].filter((key) => !(key in messages) && !(key.replace(/_[a-z]+$/, "") in messages)),
      ).toEqual([]);
      for (const [key, message] of Object.entries(messages).filter((entry) => entry[1])) {
        const isPlural = /plural,/.test(message);
        for (const count of isPlural ? COUNTS : [7]) {
          const names = [...message.matchAll(/{([^\s{},]+)[,}]/g)].map(([, name]) => name);
          const values = Object.fromEntries(names.map((name) => [name, count]));
          // Where a form is missing, i18next changes language, and Verbind takes `other`.
          const form = raw.get(`${key}_${new Intl.PluralRules(locale).select(count)}`);
          if (!raw.has(key) && !form) continue;
          result.compare(
            [locale, key, count],
            t(key, values, { channel }),
            peer.t(key, { ...values, lng: locale, ns }),
          );
        }
      }
    }
    expect([result.count > least, result.differences]).toEqual([true, []]);
  });

  test("vue-i18n", () => {
    const files = corpusFiles("vue-i18n-json");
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
    const result = tally();
    for (const [locale, tree] of Object.entries(messages)) {
      const t = translatorFor(catalogs, locale);
      peer.locale.value = locale;
      for (const [key, text] of leaves(tree).filter((entry) => entry[1])) {
        for (const count of text.includes("|") ? COUNTS : [7]) {
          const named = Object.fromEntries(
            [...text.matchAll(/{\s*(\w+)\s*}/g)].map(([, name]) => [
              name,
              /^(n|count)$/.test(name) ? count : `<${name}>`,
            ]),
          );
          const list = [0, 1, 2].map((index) => `<${index}>`);
          result.compare(
            [locale, key, count],
            t(key, { ...named, count }),
            peer.t(key, list, { plural: count, named }),
          );
        }
      }
    }
    // That one links to a key that does not exist, which is reported.
    const differences = result.differences.map(([locale, key]) => `${locale} ${key}`);
    expect([result.count > 4000, differences]).toEqual([
      true,
      ["ru-RU settings.notifications.push_notifications.instructions"],
    ]);
  });

  test("gettext, by each file's own formula, for 0 to 200 and a million", () => {
    const files = corpusFiles("po");
    const { catalogs } = readFiles(files);
    const result = tally();
    for (const { path, content } of files) {
      const locale = path.replace(".po", "").replace("_", "-");
      const t = translatorFor(catalogs, locale);
      const { headers, translations } = po.parse(content);
      // oxlint-disable-next-line no-new-func
      const formula = new Function("n", `return +(${/plural=([^;]+)/.exec(headers["Plural-Forms"])[1]})`);
      for (const { msgctxt, msgid, msgid_plural: plural, msgstr, comments } of Object.values(
        translations,
      ).flatMap(Object.values)) {
        if (!msgid) continue;
        const isTranslated = msgstr.every(Boolean) && !comments?.flag?.includes("fuzzy");
        for (const count of plural ? [...Array(201).keys(), 1e6] : [1]) {
          const form = isTranslated ? msgstr[plural ? formula(count) : 0] : count === 1 ? msgid : plural;
          const ours = t(msgctxt ? `${msgctxt}|${msgid}` : msgid, { count, 0: count, 1: count });
          result.compare([locale, msgid, count], ours, form.replace(/%(\d\$)?[sdiu]/g, count));
        }
      }
    }
    expect([result.count > 4000, result.differences]).toEqual([true, []]);
  });

  test("Fluent", () => {
    const files = corpusFiles("fluent");
    const { catalogs } = readFiles(files);
    const result = tally();
    for (const { path, content } of files) {
      const [locale] = path.split("/");
      const t = translatorFor(catalogs, locale);
      const bundle = new FluentBundle(locale, { useIsolating: false });
      const resource = new FluentResource(`${content}`);
      bundle.addResource(resource);
      for (const { id, value } of resource.body.filter((entry) => entry.id[0] !== "-")) {
        for (const count of COUNTS.slice(0, -1)) {
          const values = Object.fromEntries(
            [...`${content}`.matchAll(/\$(\w+)/g)].map(([, name]) => [name, count]),
          );
          result.compare(
            [locale, id, count],
            t(id, values, { channel: "send" }),
            bundle.formatPattern(value, values, []),
          );
        }
      }
    }
    expect([result.count > 5000, result.differences]).toEqual([true, []]);
  });
});
