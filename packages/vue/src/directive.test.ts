// @vitest-environment jsdom
import { I18nProvider } from "verbind/vue";
import { expect, test, vi } from "vitest";
import { nextTick, reactive, ref } from "vue";
import { createStore } from "../../../test/support/stores.ts";
import { mountApp, renderApp, withoutComments } from "../../../test/support/vue.ts";

const switched = async (i18n, locale = "de") => {
  await i18n.setLocale(locale);
  await nextTick();
};

const BUTTON = `<button v-t="'file'" v-t:tooltip.title.aria-description="'file'" v-t.aria-label="'edit'" />`;
const GERMAN_BUTTON =
  '<button title="Dateien öffnen" aria-description="Dateien öffnen" aria-label="Bearbeiten">Datei</button>';

test("sets text and attributes, several times on one element, without rendering the component", async () => {
  const { i18n } = createStore();
  const updated = vi.fn();
  const { html } = mountApp({ template: BUTTON, updated }, i18n);
  await switched(i18n);
  expect(html()).toBe(GERMAN_BUTTON);
  expect(updated).not.toHaveBeenCalled();
});

test("follows changed values, and keeps following the locale after that", async () => {
  const { i18n } = createStore();
  const [count, key] = [ref(1), ref("file")];
  const template = `<p v-t="{ k: 'items', values: { count } }" v-t.title="key" />`;
  const { html } = mountApp({ template, setup: () => ({ count, key }) }, i18n);
  count.value = 2;
  key.value = "edit";
  await nextTick();
  expect(html()).toBe('<p title="Edit">2 items</p>');
  await switched(i18n);
  expect(html()).toBe('<p title="Bearbeiten">2 Dinge</p>');
});

test("follows a reactive object of values that is changed in place", async () => {
  const values = reactive({ count: 1 });
  const { html } = mountApp(
    { template: `<p v-t="{ k: 'items', values }" />`, setup: () => ({ values }) },
    createStore().i18n,
  );
  values.count = 5;
  await nextTick();
  expect(html()).toBe("<p>5 items</p>");
});

test("takes a channel and a locale in its value", async () => {
  const { html } = mountApp(
    { template: `<p v-t="{ k: 'file', channel: 'tooltip', locale: 'de' }" />` },
    createStore().i18n,
  );
  expect(html()).toBe("<p>Dateien öffnen</p>");
});

test("writes markup as text, in the browser and on a server", async () => {
  const component = { template: `<p v-t="{ k: 'hello', values: { name: '<b>&' } }" />` };
  const { i18n } = createStore();
  const expected = "<p>Hello, &lt;b&gt;&amp;</p>";
  expect(mountApp(component, i18n).html()).toEqual(expected);
  expect(await renderApp(component, i18n)).toEqual(expected);
});

test("stops writing to an element that is gone", async () => {
  const { i18n } = createStore();
  const [isShown, key] = [ref(true), ref("file")];
  const { root } = mountApp(
    { template: `<p v-if="isShown" v-t="key" v-t.title="key" />`, setup: () => ({ isShown, key }) },
    i18n,
  );
  const element = root.firstChild;
  key.value = "edit";
  await nextTick();
  isShown.value = false;
  await nextTick();
  await switched(i18n);
  expect(element.outerHTML).toBe('<p title="Edit">Edit</p>');
});

test("renders on a server without subscribing, and hydrates", async () => {
  const { i18n, subscribers } = createStore({ locale: "de" });
  const serverHtml = await renderApp({ template: BUTTON }, i18n);
  expect(subscribers()).toBe(0);
  expect(serverHtml).toEqual(GERMAN_BUTTON);
  const { root } = mountApp({ template: BUTTON }, i18n, serverHtml);
  await switched(i18n, "en");
  expect(root.textContent).toBe("File");
});

test("takes the locale of a provider that is around it in the same template, on a server too", async () => {
  const { i18n } = createStore();
  const locale = ref("de");
  const component = {
    components: {
      I18nProvider,
      Card: { template: "<div><slot :n='1' /></div>" },
      Own: { template: `<u v-t="'file'" />` },
    },
    setup: () => ({ locale }),
    template:
      `<i v-t="'file'" /><I18nProvider :locale><b v-for="n in 1" v-t="'file'" /><Own />` +
      `<Card v-slot="{ n }"><s v-if="n" v-t="'file'" /></Card>` +
      `<I18nProvider locale="ar"><em v-t="'file'" /></I18nProvider></I18nProvider>`,
  };
  const expected = (text) => `<i>File</i><b>${text}</b><u>${text}</u><div><s>${text}</s></div><em>ملف</em>`;
  expect(withoutComments(await renderApp(component, i18n))).toBe(expected("Datei"));
  const { html } = mountApp(component, i18n);
  expect(html()).toBe(expected("Datei"));
  locale.value = "ru";
  await nextTick();
  expect(html()).toBe(expected("Файл"));
});
