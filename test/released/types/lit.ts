import { html, LitElement } from "lit";
import { createI18n } from "verbind";
import {
  FormattersController,
  I18nController,
  type I18nControllerOptions,
  provideI18n,
  translate,
  type TranslateDirective,
} from "verbind/lit";

type Own = { default: { close: {} } };

const options: I18nControllerOptions<Own> = { i18n: createI18n<Own>(), locale: "de" };
const translateOwn = translate as unknown as TranslateDirective<Own>;

provideI18n(document.body, createI18n());

export class NoteToolbar extends LitElement {
  texts = new I18nController(this);
  tooltips = new I18nController(this, { channel: "tooltip" });
  own = new I18nController(this, options);
  format = new FormattersController(this);

  override render() {
    return [
      this.texts.t("files", { count: 2 }),
      this.texts.state.dir,
      this.tooltips.strings.open,
      this.own.t("close"),
      this.format.value.number(1),
      translate("greeting", { name: html`<b>Zara</b>` }),
      translate("terms", {}, { components: { link: (children) => html`<a>${children}</a>` } }),
      translateOwn("close"),
      // @ts-expect-error The key is not in the schema.
      translate("opne"),
    ];
  }
}
