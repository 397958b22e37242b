import { html, LitElement } from "lit";
import { createI18n } from "verbind";
import { I18nController, provideI18n, translate, type TranslateDirective } from "verbind/lit";

type Own = { default: { close: {} } };
provideI18n(document.body, createI18n());

export class Menu extends LitElement {
  i18n = new I18nController(this);
  tooltips = new I18nController(this, { channel: "tooltip" });
  own = new I18nController(this, { i18n: createI18n<Own>() });

  override render() {
    return [
      this.i18n.t("inbox", { name: "Zara", count: 3 }),
      this.tooltips.strings["menu.save"],
      this.own.t("close"),
      this.i18n.state.dir,
      translate("menu.file"),
      translate(`kind.${this.id}`),
      translate(
        "numbered",
        {},
        { components: [(children, { href }) => html`<a href=${href}>${children}</a>`] },
      ),
      translate("size", { bytes: 1 }, { channel: "tooltip" }),
      translate(
        "terms",
        { name: html`<b>Zara</b>` },
        { components: { link: (children) => html`<a>${children}</a>` } },
      ),
      (translate as unknown as TranslateDirective<Own>)("close"),

      // @ts-expect-error another channel's key
      this.tooltips.t("menu.file"),
      // @ts-expect-error a wrong key
      this.i18n.strings["menu.fiel"],
      // @ts-expect-error a wrong channel
      new I18nController(this, { channel: "toolbar" }),
      // @ts-expect-error a wrong key
      translate("menu.fiel"),
      // @ts-expect-error no values
      translate("inbox"),
      // @ts-expect-error a wrong type
      translate("size", { bytes: "1" }, { channel: "tooltip" }),
      // @ts-expect-error a wrong tag
      translate("terms", { name: "Zara" }, { components: { lnik: () => "" } }),
    ];
  }
}
