import { html, LitElement, type TemplateResult } from "lit";
import { I18nController, translate } from "verbind/lit";
import { actions, plan, senders } from "../data.ts";

export class Mail extends LitElement {
  static override properties = { sender: {}, count: {} };
  sender = 0;
  count = 3;
  tooltips = new I18nController(this, { channel: "tooltip" });

  override render(): TemplateResult {
    const { strings } = this.tooltips;
    const link = (children: unknown): unknown =>
      html`<a href="#note">${children}</a>`;
    const pick = (event: Event): void => {
      this.sender = (
        event.target as HTMLSelectElement
      ).selectedIndex;
    };
    const type = (event: Event): void => {
      this.count = +(event.target as HTMLInputElement).value;
    };
    return html`<div class="mail">
      <details class="menu" open>
        <summary title=${strings["menu.file"]}>
          ${translate("menu.file")}
        </summary>
        ${actions.map((key) => html`<button title=${strings[key]}>${translate(key)}</button>`)}
      </details>
      <label>
        ${translate("inbox.sender")}
        <select @change=${pick}>
          ${senders.map(({ name }) => html`<option>${name}</option>`)}
        </select>
      </label>
      <label>
        ${translate("inbox.count")}
        <input
          type="number"
          min="0"
          value="3"
          @input=${type}
        />
      </label>
      <p class="summary">
        ${translate("inbox.summary", { ...senders[this.sender]!, count: this.count })}
      </p>
      <p>${translate("renewal", plan)}</p>
      <input
        placeholder=${translate("inbox.reply")}
        aria-label=${translate("inbox.reply")}
      />
      <p>
        ${translate("terms", {}, { components: { link } })}
      </p>
      <small lang="en" dir="ltr"
        >${translate("notice", {}, { locale: "en" })}</small
      >
    </div>`;
  }

  /** The page's stylesheet serves all three apps. */
  override createRenderRoot(): HTMLElement {
    return this;
  }
}
