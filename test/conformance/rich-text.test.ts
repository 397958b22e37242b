// @vitest-environment jsdom
import { expect, test } from "vitest";
import { createStore } from "../support/stores.ts";
import { bound, component, conformance } from "./suite.ts";

const markup = (page) => page.root.querySelector("[data-text]").innerHTML.replace(/<!--.*?-->/g, "");

conformance("rich text", ({ mount, act, inputValue }) => {
  const show = async (text, options) =>
    markup(await mount(createStore({ messages: { en: { text } } }).i18n, bound("text", options)));

  test.each(["element", "function"])(
    "renders a tag through its %s, in each language's order",
    async (way) => {
      const { i18n } = createStore();
      const page = await mount(i18n, bound("terms", { values: { name: "Zara" }, tags: { link: way } }));
      const link = page.root.querySelector("a");
      expect(markup(page)).toBe('Read <a href="/terms">the <b>terms</b></a>, Zara');
      await act(() => i18n.setLocale("de"));
      expect(markup(page)).toBe('Zara, lies <a href="/terms">die <b>Regeln</b></a>');
      expect(page.root.querySelector("a")).toBe(link);
    },
  );

  test.each(["element", "function"])("renders a tag twice through one %s", async (way) => {
    expect(await show("<x>a</x> <x>b</x>", { tags: { x: way } })).toBe(
      '<a href="/terms">a</a> <a href="/terms">b</a>',
    );
  });

  test("renders formatting tags as themselves", async () => {
    const text = "b strong i em u s small sub sup code kbd mark".replace(/\w+/g, "<$&>x</$&>");
    expect(await show(`${text}<br/>`)).toBe(`${text}<br>`);
  });

  test("lets a component take the place of a formatting tag", async () => {
    expect(await show("<b>x</b>", { tags: { b: "element" } })).toBe('<a href="/terms">x</a>');
  });

  test("renders any other tag as its children", async () => {
    expect(await show("<script>a</script><a>b</a><constructor>c</constructor><img/><_>d</_>")).toBe("abcd");
  });

  test("never lets a catalog set an attribute", async () => {
    expect(await show('<b onclick="x()">a</b>')).toBe("<b>a</b>");
    expect(await show('<a href="javascript:x()" id="x">a</a>', { tags: { a: "element" } })).toBe(
      '<a href="/terms">a</a>',
    );
  });

  test.each([
    [`Read <a href="/x">it</a>`, { a: "function" }, `Read <a href="/terms">it</a>`],
    [`<a href='/u/{id}'>it</a>`, { a: "deciding" }, `<a href="/u/7">it</a>`],
    [`<a>it</a>`, { a: "deciding" }, `<a>it</a>`],
    [`<a href="/{id}"><b>it</b></a>`, {}, `&lt;a href="/7"&gt;<b>it</b>&lt;/a&gt;`],
    [`Street<br>Town`, {}, `Street<br>Town`],
    [`a<img src="x">b<hr>`, { img: "image" }, `a<img alt="logo">b&lt;hr&gt;`],
    [`<p>One.</p><p>Two.</p>`, {}, `<p>One.</p><p>Two.</p>`],
    [`<ul class="x"><li>a</li></ul><ol><li>b</li></ol>`, {}, `<ul><li>a</li></ul><ol><li>b</li></ol>`],
    [`5&nbsp;kg`, {}, `5&amp;nbsp;kg`],
    [
      `<x/> <x></x> <x>new</x>`,
      { x: "icon" },
      `<i title="icon">★</i> <i title="icon">★</i> <i title="icon">new</i>`,
    ],
    [`<x>text</x>`, { x: "image" }, `<img alt="logo">text`],
  ])("renders %s with %j", async (text, tags, expected) => {
    expect(await show(text, { tags, values: { id: 7 } })).toBe(expected);
  });

  test("joins a list of elements in the language's way", async () => {
    expect(await show("{0, list}", { values: [[inputValue(), "Cy"]] })).toBe("<input> and Cy");
  });

  test("follows an element from having content to having none", async () => {
    const { i18n } = createStore({ messages: { en: { text: "<x>new</x>" }, de: { text: "<x/>" } } });
    const page = await mount(i18n, bound("text", { tags: { x: "icon" } }));
    await act(() => i18n.setLocale("de"));
    expect(page.texts()).toEqual(["★"]);
    await act(() => i18n.setLocale("en"));
    expect(page.texts()).toEqual(["new"]);
  });

  test("shows the content that a translation gives to a line break", async () => {
    expect(await show("a<br>b</br>c")).toBe("a<br>bc");
  });

  test("shows a value literally, in plain and rich text", async () => {
    const name = "<b>{x}</b> $& '";
    const page = await mount(
      createStore().i18n,
      bound("hello", { values: { name } }),
      bound("terms", { values: { name } }),
      component(({ t }) => t("hello", { name })),
    );
    expect(page.texts()).toEqual([`Hello, ${name}`, `Read the terms, ${name}`, `Hello, ${name}`]);
    expect(page.root.querySelectorAll("b")).toHaveLength(1);
  });

  test("shows numbers, and objects that are no elements, as text", async () => {
    const values = { zero: 0, none: null, url: new URL("https://example.com/") };
    expect(await show("{zero}|{none}|{url}", { values })).toBe("0||https://example.com/");
  });

  test("renders a list of elements as a value", async () => {
    expect(await show("({fields})", { values: { fields: [inputValue(), " or ", inputValue()] } })).toBe(
      "(<input> or <input>)",
    );
  });

  test("keeps an element value mounted when the next language moves it", async () => {
    const { i18n } = createStore();
    const page = await mount(i18n, bound("order", { values: { field: inputValue() } }));
    const field = page.root.querySelector("input");
    field.value = "typed";
    await act(() => i18n.setLocale("de"));
    expect(markup(page)).toBe("<b>Los</b> nach <input>");
    expect(page.root.querySelector("input")).toBe(field);
    expect(field.value).toBe("typed");
  });

  test("goes from plain to rich text and back", async () => {
    const { i18n } = createStore({
      messages: { en: { text: "plain" }, de: { text: "<b>reich</b>" }, ru: { text: "" } },
    });
    const page = await mount(i18n, bound("text"));
    await act(() => i18n.setLocale("de"));
    expect(markup(page)).toBe("<b>reich</b>");
    await act(() => i18n.setLocale("ru"));
    expect(markup(page)).toBe("plain");
  });
});
