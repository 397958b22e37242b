import { act, render } from "@testing-library/react";
import { createElement as h, Fragment } from "react";
import {
  I18nProvider,
  LanguagePicker,
  Trans,
  useFormatters,
  useLocale,
  useStrings,
  useT,
} from "verbind/react";
import { settle } from "../../support/stores.ts";

globalThis.IS_REACT_ACT_ENVIRONMENT = true;

const Component = ({ show, channel, locale }) => {
  const state = useLocale();
  const t = useT(channel, { locale });
  return show({ t, strings: useStrings(channel, { locale }), state, setLocale: state.setLocale });
};

const Formatted = ({ show }) => show(useFormatters());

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
  component: (view) => h("p", null, h(Component, view)),
  formatted: (view) => h("p", null, h(Formatted, view)),
  subtree: ({ locale, children }) => h(I18nProvider, { locale }, build(children)),
  picker: ({ label }) => h(LanguagePicker, { label }),
  input: () => h("input"),
};

const build = (list) => h(Fragment, null, ...list.map((view) => views[view.kind](view)));

const Page = ({ list, onRender }) => {
  onRender();
  return build(list);
};

export const react = {
  name: "React",
  inputValue: () => h("input"),
  act: async (change) => {
    await act(async () => {
      change();
      await settle();
    });
  },
  async mount(container, i18n, list, onRender) {
    const tree = (list) => (i18n ? h(I18nProvider, { i18n }, h(Page, { list, onRender })) : build(list));
    const { rerender, unmount } = render(tree(list), { container });
    await react.act(() => {});
    return { update: (next) => rerender(tree(next)), unmount };
  },
};
