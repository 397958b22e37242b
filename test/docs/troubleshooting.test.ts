// @vitest-environment jsdom
// Makes the mistakes that docs/troubleshooting.md describes, and compares the messages with those that it quotes.
import { LitElement } from "lit";
import { createElement } from "react";
import { renderToString } from "react-dom/server";
import i18next from "verbind/i18next";
import { I18nController } from "verbind/lit";
import { Trans } from "verbind/react";
import { useT } from "verbind/vue";
import { createI18n as createVueI18n } from "verbind/vue-i18n";
import { expect, test, vi } from "vitest";
import { createApp } from "vue";
import { createI18n } from "../../packages/core/src/development.ts";
import { samplesIn } from "../support/docs.ts";

const en = { "menu.file": "File", hello: "Hello, {name}!", price: "5 {" };
const createStore = () =>
  createI18n({ messages: { en, de: {} }, channels: { settings: { en: { title: "Settings" } } } });
const providing = (locale, load) => ({ providers: [{ locales: [locale], load }] });

class Orphan extends LitElement {
  i18n = new I18nController(this);
}
customElements.define("an-orphan", Orphan);

const MISTAKES = [
  () => createI18n(providing("en", async () => en)).t("menu.file"),
  ...["menu.fiel", "title", "price", "hello"].map((key) => () => createStore().t(key)),
  () => createI18n().t("hello"),
  () => createStore().setLocale("fr"),
  () =>
    createI18n({ messages: { en }, ...providing("de", () => Promise.reject(new Error())) }).setLocale("de"),
  () => renderToString(createElement(Trans, { k: "hello" })),
  () => createApp({}).runWithContext(useT),
  () => document.body.appendChild(new Orphan()).i18n.t("hello"),
  () => i18next.t("hello"),
  () => i18next.init(),
  () => createVueI18n(),
];

test("every message that the page quotes in a block is a real one", async () => {
  const logged = [];
  const log = (message) => logged.push(String(message));
  vi.spyOn(console, "warn").mockImplementation(log);
  vi.spyOn(console, "error").mockImplementation(log);
  for (const mistake of MISTAKES) await Promise.resolve().then(mistake).catch(log);

  const blocks = samplesIn("text").filter(({ path }) => path === "docs/troubleshooting.md");
  const quoted = blocks.flatMap(({ code }) => code.trim().split("\n"));
  expect(quoted.length).toBeGreaterThan(10);
  expect(quoted.filter((line) => !logged.some((message) => message.includes(line)))).toEqual([]);
});
