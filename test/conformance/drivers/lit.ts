import { html, LitElement, nothing } from "lit";
import {
  defineLanguagePicker,
  FormattersController,
  I18nController,
  provideI18n,
  translate,
} from "verbind/lit";
import { settle } from "../../support/stores.ts";

/** Without shadow roots, scenarios read all three frameworks' pages alike. */
class Light extends LitElement {
  createRenderRoot() {
    return this;
  }
}

class Component extends Light {
  static properties = { view: {} };
  render() {
    this.i18n ??= new I18nController(this, { channel: this.view.channel, locale: this.view.locale });
    // Each member is read only if the scenario reads it.
    const { i18n } = this;
    const state = new Proxy({}, { get: (_, name) => i18n.state[name] });
    return this.view.show({ t: i18n.t, strings: i18n.strings, state, setLocale: i18n.setLocale });
  }
}

class Formatted extends Light {
  format = new FormattersController(this);
  render() {
    return this.show(this.format.value);
  }
}

class Subtree extends Light {
  static properties = { locale: {}, list: {}, outer: {} };
  willUpdate(changed) {
    if (!this.fork) provideI18n(this, (this.fork = this.outer.fork({ locale: this.locale })));
    else if (changed.has("locale")) this.fork.setLocale(this.locale);
  }
  render() {
    return build(this.list, this.fork);
  }
}

class Page extends Light {
  static properties = { list: {} };
  render() {
    this.onRender();
    return build(this.list, this.i18n);
  }
}

customElements.define("test-component", Component);
customElements.define("test-formatted", Formatted);
customElements.define("test-subtree", Subtree);
customElements.define("test-page", Page);
defineLanguagePicker();

const tagComponents = {
  element: Object.assign(document.createElement("a"), { href: "/terms" }),
  function: (children) => html`<a href="/terms">${children}</a>`,
  deciding: (children, attributes) => html`<a href=${attributes.href ?? nothing}>${children}</a>`,
  icon: Object.assign(document.createElement("i"), { title: "icon", textContent: "★" }),
  image: Object.assign(document.createElement("img"), { alt: "logo" }),
};

const views = {
  bound: ({ k, values, channel, locale, tags = {} }) => {
    const components = Object.fromEntries(
      Object.entries(tags).map(([tag, way]) => [tag, tagComponents[way]]),
    );
    return html`<div data-text>${translate(k, values, { channel, locale, components })}</div>`;
  },
  component: (view) => html`<p><test-component .view=${view}></test-component></p>`,
  formatted: ({ show }) => html`<p><test-formatted .show=${show}></test-formatted></p>`,
  subtree: ({ locale, children }, i18n) =>
    html`<test-subtree .outer=${i18n} .locale=${locale} .list=${children}></test-subtree>`,
  picker: ({ label }) => html`<verbind-language-picker .label=${label}></verbind-language-picker>`,
  input: () => html`<input />`,
};

const build = (list, i18n) => list.map((view) => views[view.kind](view, i18n));

export const lit = {
  name: "Lit",
  inputValue: () => html`<input />`,
  act: async (change) => {
    change();
    await settle();
  },
  async mount(root, i18n, list, onRender) {
    if (i18n) provideI18n(root, i18n);
    const page = root.appendChild(Object.assign(new Page(), { list, i18n, onRender }));
    await page.updateComplete;
    await Promise.all([...page.querySelectorAll("test-component")].map((element) => element.updateComplete));
    await settle();
    return {
      update: (next) => {
        page.list = next;
      },
      unmount: () => page.remove(),
    };
  },
};
