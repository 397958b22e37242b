import { ignore, pickerOf } from "@verbind/core/internal";
import { html, LitElement, nothing, type TemplateResult } from "lit";
import { I18nController } from "./controller.ts";

/**
 * Registers `<verbind-language-picker>`: a native, unstyled `<select>` of the store's languages. Its `label`
 * attribute is the accessible name, by default "Language". Give `""` if a `<label>` around it names it. Its `navigate`
 * property is called in place of `setLocale`, on a site whose URL decides the language.
 */
export const defineLanguagePicker = (): void => {
  const name = "verbind-language-picker";
  if (customElements.get(name)) return;

  class LanguagePicker extends LitElement {
    static override properties = { label: {}, navigate: { attribute: false } };
    declare label: string | null | undefined;
    declare navigate: ((locale: string) => unknown) | undefined;
    readonly #i18n = new I18nController(this);

    /** Without a shadow root, the page's styles and labels reach the `<select>`. Lit's server always makes one. */
    protected override createRenderRoot(): HTMLElement | DocumentFragment {
      return this.shadowRoot ? super.createRenderRoot() : this;
    }

    protected override render(): TemplateResult {
      const { state } = this.#i18n;
      const { chosen, options } = pickerOf(state);
      return html`<select
        aria-label=${(this.label ?? "Language") || nothing}
        aria-busy=${!!state.loading}
        @change=${this.#choose}
      >
        ${options.map(
          ({ locale, name, dir }) =>
            html`<option value=${locale} lang=${locale} dir=${dir} ?selected=${locale === chosen}>
              ${name}
            </option>`,
        )}
      </select>`;
    }

    /** Once the user has chosen, a `<select>` no longer follows its options' attributes. */
    protected override updated(): void {
      this.renderRoot.querySelector("select")!.value = pickerOf(this.#i18n.state).chosen;
    }

    #choose(event: Event): void {
      const { value } = event.target as HTMLSelectElement;
      if (this.navigate) this.navigate(value);
      else this.#i18n.setLocale(value).catch(ignore);
      // It shows what the store does, also if the navigation is cancelled or the browser restores the page.
      this.requestUpdate();
    }
  }
  customElements.define(name, LanguagePicker);
};
