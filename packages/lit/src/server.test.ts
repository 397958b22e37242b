import { html } from "lit";
import { translate } from "verbind/lit";
import { expect, test } from "vitest";
import { renderOnServer } from "../../../test/support/lit.ts";
import { createStore } from "../../../test/support/stores.ts";

test("on a server, a label takes the store from its options and does not subscribe", () => {
  const { i18n, subscribers } = createStore({ locale: "de" });
  expect(renderOnServer(html`<p>${translate("file", {}, { i18n })}</p>`)).toBe("<p>Datei</p>");
  expect(subscribers()).toBe(0);
});

test("on a server, a label without a store says what to add", () => {
  expect(() => renderOnServer(html`<p>${translate("file")}</p>`)).toThrow(/add the option i18n/);
});
