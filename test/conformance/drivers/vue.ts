import { mount } from "@vue/test-utils";
import {
  I18nPlugin,
  I18nProvider,
  LanguagePicker,
  Trans,
  useFormatters,
  useLocale,
  useStrings,
  useT,
} from "verbind/vue";
import { h, proxyRefs, shallowRef } from "vue";
import { settle } from "../../support/stores.ts";

const Component = {
  props: ["show", "channel", "locale"],
  setup(props) {
    const scope = [() => props.channel, { locale: () => props.locale }];
    const state = proxyRefs(useLocale());
    const api = { t: useT(...scope), strings: useStrings(...scope), state, setLocale: state.setLocale };
    return () => props.show(api);
  },
};

const Formatted = {
  props: ["show"],
  setup(props) {
    const format = useFormatters();
    return () => props.show(format);
  },
};

const tagComponents = {
  element: h("a", { href: "/terms" }),
  function: (children) => h("a", { href: "/terms" }, children),
  deciding: (children, attributes) => h("a", { href: attributes.href }, children),
  icon: h("i", { title: "icon" }, "★"),
  image: h("img", { alt: "logo" }),
};

const views = {
  bound: ({ k, values, channel, locale, tags = {} }) => {
    const components = Object.fromEntries(
      Object.entries(tags).map(([tag, way]) => [tag, tagComponents[way]]),
    );
    return h("div", { "data-text": "" }, h(Trans, { k, values, channel, locale, components }));
  },
  component: ({ show, channel, locale }) => h("p", h(Component, { show, channel, locale })),
  formatted: ({ show }) => h("p", h(Formatted, { show })),
  subtree: ({ locale, children }) => h(I18nProvider, { locale }, () => build(children)),
  picker: ({ label }) => h(LanguagePicker, { label }),
  input: () => h("input"),
};

const build = (list) => list.map((view) => views[view.kind](view));

export const vue = {
  name: "Vue",
  inputValue: () => h("input"),
  act: async (change) => {
    change();
    await settle();
  },
  async mount(attachTo, i18n, list, onRender) {
    const current = shallowRef(list);
    const render = () => {
      onRender();
      return build(current.value);
    };
    const wrapper = mount({ render }, { attachTo, global: { plugins: i18n ? [[I18nPlugin, i18n]] : [] } });
    await settle();
    return {
      update: (next) => {
        current.value = next;
      },
      unmount: () => wrapper.unmount(),
    };
  },
};
