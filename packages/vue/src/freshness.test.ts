// @vitest-environment jsdom
import { formatters } from "verbind";
import { I18nPlugin, I18nProvider, useI18n, useStrings, useT } from "verbind/vue";
import { expect, test } from "vitest";
import { computed, createApp, isProxy, nextTick, reactive, ref, shallowRef } from "vue";
import { createStore, settle } from "../../../test/support/stores.ts";
import { mountApp } from "../../../test/support/vue.ts";

test("text is fresh in a KeepAlive view that was inactive during the switch", async () => {
  const { i18n } = createStore();
  const isActive = ref(true);
  const View = {
    setup: () => ({ t: useT() }),
    template: `<p>{{ t("file") }} <Trans k="file" /> <b v-t="'file'" /> {{ $t("file") }}</p>`,
  };
  const { root } = mountApp(
    {
      components: { View },
      setup: () => ({ isActive }),
      template: `<KeepAlive><View v-if="isActive" /></KeepAlive>`,
    },
    i18n,
  );
  isActive.value = false;
  await nextTick();
  await i18n.setLocale("de");
  isActive.value = true;
  await nextTick();
  expect(root.textContent).toBe("Datei Datei Datei Datei");
});

test("text is fresh in `computed` as soon as the switch is made", () => {
  const { i18n } = createStore();
  let labels;
  const setup = () => {
    const [t, strings] = [useT(), useStrings("tooltip")];
    labels = [computed(() => t("file")), computed(() => strings.file)];
    return () => null;
  };
  mountApp({ setup }, i18n);
  expect(labels.map((label) => label.value)).toEqual(["File", "Open files"]);
  i18n.setLocale("de");
  expect(labels.map((label) => label.value)).toEqual(["Datei", "Dateien öffnen"]);
});

test("text that was computed before the app was mounted catches up", () => {
  const { i18n } = createStore();
  const app = createApp({ render: () => null }).use(I18nPlugin, i18n);
  const t = app.runWithContext(() => useT());
  const label = computed(() => t("file"));
  expect(label.value).toBe("File");
  i18n.setLocale("de");
  app.mount(document.createElement("main"));
  expect(label.value).toBe("Datei");
});

test("composables follow a channel and a locale that are refs", async () => {
  const [channel, locale] = [ref(), ref()];
  const { i18n, errors } = createStore();
  const setup = () => ({ t: useT(channel, { locale }), strings: useStrings(channel, { locale }) });
  const { root } = mountApp({ setup, template: `{{ t("file") }}, {{ strings["file"] }}` }, i18n);
  channel.value = "tooltip";
  locale.value = "de";
  await nextTick();
  expect(root.textContent).toBe("Dateien öffnen, Dateien öffnen");
  expect(errors).toEqual([]);
});

test("$t and $strings follow the nearest store, in templates, methods and computed options", async () => {
  const { i18n, errors } = createStore();
  const View = {
    computed: {
      label() {
        return this.$t("edit");
      },
    },
    template: `<p>{{ $t("items", { count: 2 }) }} {{ $strings["file"] }} {{ label }}</p>`,
  };
  const { html, app } = mountApp(
    {
      components: { View, I18nProvider },
      template: `<View /><I18nProvider locale="en"><View /></I18nProvider>`,
    },
    i18n,
  );
  await i18n.setLocale("de");
  await nextTick();
  expect(html()).toBe("<p>2 Dinge Datei Bearbeiten</p><p>2 items File Edit</p>");
  expect(errors).toEqual([]);
  expect(app.config.globalProperties.$t("file")).toBe("Datei");
});

test("the store stays out of Vue's reactivity", () => {
  const { i18n } = createStore();
  const { instance } = mountApp({ setup: () => ({ store: useI18n() }), render: () => null }, i18n);
  expect(instance.store).toBe(i18n);
  expect(isProxy(instance.store)).toBe(false);
  expect(isProxy(instance.store.state)).toBe(false);
});

test("a provider works without the plugin, and follows a new store and a locale that comes and goes", async () => {
  const [first, second] = [createStore(), createStore({ locale: "de" })];
  const props = shallowRef({ i18n: first.i18n });
  const View = { setup: () => ({ t: useT() }), template: `{{ t("file") }}` };
  const { root, app } = mountApp({
    components: { View, I18nProvider },
    setup: () => ({ props }),
    template: `<I18nProvider v-bind="props"><View /></I18nProvider>`,
  });
  const texts = [];
  for (const more of [{}, { locale: "ru" }, { locale: "tlh" }, {}]) {
    props.value = { i18n: second.i18n, ...more };
    await settle();
    texts.push(root.textContent);
  }
  await second.i18n.setLocale("ar");
  await nextTick();
  expect([...texts, root.textContent]).toEqual(["Datei", "Файл", "File", "Datei", "ملف"]);
  expect(first.subscribers()).toBe(0);
  app.unmount();
  expect(second.subscribers()).toBe(0);
});

test("a store that Vue has made deeply reactive still works with the separate imports", async () => {
  const i18n = reactive(createStore().i18n);
  await i18n.setLocale("de");
  expect(i18n.t("file")).toBe("Datei");
  expect(formatters(i18n).number(1234.5)).toBe("1.234,5");
});
