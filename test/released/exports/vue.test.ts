// @vitest-environment jsdom
import { flushPromises, mount } from "@vue/test-utils";
import {
  I18nPlugin,
  I18nProvider,
  LanguagePicker,
  Trans,
  useFormatters,
  useI18n,
  useLocale,
  useStrings,
  useT,
} from "verbind/vue";
import { expect, test } from "vitest";
import { h, ref } from "vue";
import { choose, createStore, markupOf } from "../support/texts.ts";

const show = (i18n, template, setup) => {
  const app = { template: `<main>${template}</main>`, components: { I18nProvider, LanguagePicker }, setup };
  return mount(app, { global: { plugins: [[I18nPlugin, i18n]] } }).element;
};

test("the plugin registers $t, $strings and v-t", async () => {
  const i18n = createStore();
  const page = show(
    i18n,
    `<h1>{{ $t("greeting", { name: "Zara" }) }} {{ $strings.open }}</h1>
     <button v-t="'open'" v-t:tooltip.title.aria-label="'open'" />
     <p v-t="{ k: 'greeting', values: { name: 'Zara' }, channel: 'default', locale: 'en' }" />`,
  );
  await i18n.setLocale("de");
  await flushPromises();
  const button = page.querySelector("button");
  expect(page.querySelector("h1").textContent).toBe("Hallo, Zara! Öffnen");
  expect(button.textContent).toBe("Öffnen");
  expect(button.title).toBe("Notiz öffnen");
  expect(button.getAttribute("aria-label")).toBe("Notiz öffnen");
  expect(page.querySelector("p").textContent).toBe("Hello, Zara!");
});

test("the composables follow the locale, and take refs and getters", async () => {
  const i18n = createStore();
  const channel = ref("default");
  let store;
  let controls;
  const template = "{{ t('open') }}|{{ pinned('open') }}|{{ strings.open }}|{{ format.number(1.5) }}";
  const page = show(i18n, template, () => {
    store = useI18n();
    controls = useLocale();
    return {
      t: useT(),
      pinned: useT(channel, { locale: () => "en" }),
      strings: useStrings(channel, { locale: "de" }),
      format: useFormatters(),
    };
  });
  expect(store).toBe(i18n);
  expect(page.textContent).toBe("Open|Open|Öffnen|1.5");
  channel.value = "tooltip";
  await controls.setLocale("de");
  await flushPromises();
  expect(page.textContent).toBe("Öffnen|Open a note|Notiz öffnen|1,5");
  for (const field of ["locale", "dir", "language", "languages", "loading", "error"]) {
    expect(controls[field].value).toEqual(i18n.state[field]);
  }
});

test("Trans renders tags as slots or components", async () => {
  const i18n = createStore();
  const page = show(
    i18n,
    `<Trans k="terms" :values="{ name: 'Zara' }" :components="components">
       <template #link="{ children }"><a href="/terms"><component :is="children" /></a></template>
     </Trans>`,
    () => ({ components: { b: (children) => h("i", children) } }),
  );
  expect(markupOf(page)).toBe('Read the <a href="/terms">terms</a>, <i>Zara</i>');
  await i18n.setLocale("de");
  await flushPromises();
  expect(markupOf(page)).toBe('<i>Zara</i>, lies die <a href="/terms">Regeln</a>');
});

test("the imported Trans takes a scope and an element to wrap the text in", () => {
  const tip = () => h(Trans, { k: "open", channel: "tooltip", locale: "de", as: "p", id: "tip" });
  const page = show(createStore(), '<component :is="tip" />', () => ({ tip }));
  expect(page.querySelector("p#tip").textContent).toBe("Notiz öffnen");
});

test("I18nProvider gives its subtree another locale or another store", () => {
  const other = createStore({ messages: { en: { open: "Unfold" } } });
  const page = show(
    createStore(),
    `<I18nProvider locale="de"><Trans k="open" /></I18nProvider>|<I18nProvider :i18n="other"><Trans k="open" /></I18nProvider>`,
    () => ({ other }),
  );
  expect(page.textContent).toBe("Öffnen|Unfold");
});

test("LanguagePicker lists the languages and switches", () => {
  const i18n = createStore();
  const page = show(i18n, '<LanguagePicker label="Sprache" class="picker" />');
  const select = page.querySelector("select.picker[aria-label=Sprache]");
  expect([...select.options].map((option) => option.text)).toEqual(["English", "Deutsch"]);
  choose(select, "de");
  expect(i18n.locale).toBe("de");
});
