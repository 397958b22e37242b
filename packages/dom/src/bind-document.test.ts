// @vitest-environment jsdom
import { bindDocument } from "verbind/dom";
import { expect, onTestFinished, test } from "vitest";
import { createSlowStore, createStore, settle } from "../../../test/support/stores.ts";

const bind = (html, store = createStore()) => {
  const root = Object.assign(document.createElement("main"), { innerHTML: html });
  document.body.replaceChildren(root);
  const stop = bindDocument(store.i18n, root);
  onTestFinished(stop);
  const shown = () => root.innerHTML.replace(/ data-t[\w-]*="[^"]*"/g, "");
  return { ...store, root, stop, shown };
};

test.each([
  ['<b data-t="file">File</b>', "<b>Datei</b>"],
  [
    '<b data-t="file" data-t-title="file" data-t-channel="tooltip"></b>',
    '<b title="Dateien öffnen">Datei</b>',
  ],
  ['<b data-t="file" data-t-channel="tooltip"></b>', "<b>Dateien öffnen</b>"],
  [
    '<b data-t="edit" data-t-title="file" data-t-title-channel="tooltip"></b>',
    '<b title="Dateien öffnen">Bearbeiten</b>',
  ],
  ['<p data-t-locale="en" data-t-channel="tooltip"><b data-t="file"></b></p>', "<p><b>Open files</b></p>"],
  [
    '<input data-t-placeholder="file" data-t-aria-label="edit">',
    '<input placeholder="Datei" aria-label="Bearbeiten">',
  ],
  ['<input type="submit" data-t-value="file">', '<input type="submit" value="Datei">'],
  ['<meta name="description" data-t-content="file">', '<meta name="description" content="Datei">'],
  [
    '<my-card data-t-heading="file" data-t-data-hint="edit"></my-card>',
    '<my-card heading="Datei" data-hint="Bearbeiten"></my-card>',
  ],
  [`<b data-t="items" data-t-values='{"count":2}'></b>`, "<b>2 Dinge</b>"],
  [`<p data-t="terms" data-t-values='{"name":"<i>"}'></p>`, "<p>&lt;i&gt;, lies die <b>Regeln</b></p>"],
  [`<option data-t="terms" data-t-values='{"name":"Z"}'></option>`, "<option>Z, lies die Regeln</option>"],
])("%s becomes %s", (html, result) => {
  const { i18n, shown, errors } = bind(html);
  i18n.setLocale("de");
  expect(shown()).toEqual(result);
  expect(errors).toEqual([]);
});

test("an element that stands for a tag keeps its attributes and focus, also past a language without it", () => {
  const { i18n, root, shown } = bind(
    `<p data-t="terms" data-t-values='{"name":"Z"}'><a data-t-tag="link" href="/terms"></a></p>`,
  );
  const link = root.querySelector("a");
  link.focus();
  i18n.setLocale("de");
  expect(shown()).toBe('<p>Z, lies <a href="/terms">die <b>Regeln</b></a></p>');
  expect(document.activeElement).toEqual(link);
  i18n.add("de", { terms: "nichts" });
  i18n.add("de", { terms: "<link>1</link><br/><link>2</link>" });
  expect(shown()).toBe('<p><a href="/terms">1</a><br><a href="/terms">2</a></p>');
  expect(root.querySelector("a")).toEqual(link);
});

test("nodes that are added, and attributes that change, are bound until it is stopped", async () => {
  const { i18n, root, shown, stop, subscribers } = bind("");
  root.innerHTML = `<p><b data-t="items" data-t-values='{"count":1}'></b></p>`;
  await settle();
  expect(shown()).toBe("<p><b>1 item</b></p>");
  root.querySelector("b").dataset.tValues = '{"count":2}';
  root.firstChild.dataset.tLocale = "de";
  await settle();
  expect(shown()).toBe("<p><b>2 Dinge</b></p>");
  stop();
  root.innerHTML = '<b data-t="file"></b>';
  await i18n.setLocale("de").then(settle);
  expect(shown()).toBe("<b></b>");
  expect(subscribers()).toBe(0);
});

test("a server's text stays while the first locale loads", async () => {
  const { requests, shown } = bind(
    '<b data-t="file">Datei!</b><i data-t="file"></i>',
    createSlowStore({ locale: "de" }),
  );
  expect(shown()).toBe("<b>Datei!</b><i>File</i>");
  requests.de.arrive();
  await settle();
  expect(shown()).toBe("<b>Datei</b><i>Datei</i>");
});

test("text that is right already is not touched", () => {
  const { i18n, root } = bind('<b data-t="file" data-t-title="edit"></b>');
  const observer = new MutationObserver(() => {});
  observer.observe(root, { subtree: true, childList: true, attributes: true, characterData: true });
  i18n.add("en", { other: "Other" });
  expect(observer.takeRecords()).toEqual([]);
});

test.each([
  ...[
    "onclick",
    "href",
    "src",
    "srcset",
    "srcdoc",
    "formaction",
    "style",
    "xlink:href",
    "data-src",
    "data-hx-on-click",
    "data-t",
  ].map((name) => `<a data-t-${name}="file"></a>`),
  '<my-card data-t-onclick="file" data-t-image-url="edit"></my-card>',
  '<meta http-equiv="refresh" name="title" data-t-content="file">',
  '<meta property="og:image" data-t-content="file">',
  '<input data-t="file">',
  '<script data-t="file"></script>',
  '<style data-t="file"></style>',
])("%s is refused", (html) => {
  const { root, errors } = bind(html);
  expect(root.innerHTML).toBe(html);
  expect(errors[0]).toMatchObject({
    code: "invalid-binding",
    key: "file",
    message: expect.stringContaining("is not plain text"),
  });
});

test("values that are no JSON are reported, and the rest of the page is bound", () => {
  const { shown, errors } = bind('<b data-t="hello" data-t-values="{name: 1}"></b><i data-t="file"></i>');
  expect(shown()).toBe("<b></b><i>File</i>");
  expect(errors[0].message).toEqual(expect.stringContaining("{name: 1}"));
});

test.each([
  [
    `<div data-t="k"><a data-t-tag="a" href="/terms"></a></div>`,
    `<div><p><a href="/terms">it</a><br></p></div>`,
  ],
  [`<div data-t="k"></div>`, `<div><p>&lt;a href="/x"&gt;it&lt;/a&gt;<br></p></div>`],
])("HTML in a message sets no attribute in %s", (html, expected) => {
  const store = createStore({ messages: { en: { k: `<p class="x"><a href="/x">it</a><br></p>` } } });
  expect(bind(html, store).shown()).toBe(expected);
});
