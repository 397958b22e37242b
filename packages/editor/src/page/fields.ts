import type { ChoiceCase, MessageForm } from "@verbind/project/portable";
import { html, nothing, type TemplateResult } from "lit";
import { live } from "lit/directives/live.js";
import { i18n, languageOf, t } from "./i18n.ts";
import { previewsOf } from "./preview.ts";
import type { EditorRow } from "./rows.ts";
import type { EditorState } from "./state.ts";
import { fieldsFor, type FieldsResult, type TypedFields } from "./typing.ts";

/** Text of a catalog, in its own language and direction. */
export const inLanguage = (locale: string, content: unknown): TemplateResult =>
  html`<p class="text" lang=${locale} dir=${languageOf(locale).dir}>${content}</p>`;

/** An opening or closing tag, with any attributes. */
const TAG = /<\/?\w[\w.-]*(?:\s+[\w:@.-]+\s*=[^<>]*)?\s*\/?>/g;

const TOKEN = RegExp(`({[^{}\\s]+}|${TAG.source})`);

/** Placeholders and tags stand out, and keep their order in right-to-left text. */
export const highlighted = (text: string): unknown[] =>
  text.split(TOKEN).map((part, index) => (index % 2 ? html`<code dir="ltr">${part}</code>` : part));

const describe = ({ type, name, label, examples }: ChoiceCase, isOnly: boolean): string => {
  if (type === "select") return `${name}: ${label}`;
  const numbers = examples
    .toSorted((a, b) => a - b)
    .map((count) => count.toLocaleString(i18n.locale))
    .join(", ");
  const which = label.startsWith("=") ? t("form.exact", { numbers }) : t("form.category", { label, numbers });
  return isOnly ? which : `${name}: ${which}`;
};

const labelOf = ({ cases, isOptional }: MessageForm, isIcu: boolean): string => {
  const label =
    cases.map((taken) => describe(taken, cases.length === 1)).join(" · ") ||
    t(isIcu ? "form.icu" : "form.plain");
  return isOptional ? t("form.optional", { label }) : label;
};

/** Types at the cursor, in a way that the browser's own undo knows. */
const insert = (text: string): void => {
  if (!(document.activeElement instanceof HTMLTextAreaElement)) document.querySelector("textarea")!.focus();
  document.execCommand("insertText", false, text);
};

/** A button that leaves the cursor where it is. */
const keepFocus = (event: Event): void => event.preventDefault();

/** Shows the fields in which a message is translated. */
export const fieldsView = (
  editor: EditorState,
  item: EditorRow,
  typed: TypedFields,
  reading: FieldsResult,
): TemplateResult => {
  const { job, locale } = editor;
  const { forms, flaw, message } = reading;
  const setTexts = (texts: string[]): void => editor.type(item, { ...editor.typedIn(item), texts });
  const tags = forms.flatMap(({ source }) => source.match(TAG) ?? []);
  const tokens = typed.isIcu ? [] : [...new Set([...reading.placeholders, ...tags])];
  const toggled = message === undefined ? typed : fieldsFor(job, typed.source, message, !typed.isIcu);
  const hasError = reading.faults.some(({ isError }) => isError);

  const field = (form: MessageForm, index: number): TemplateResult => {
    const text = typed.texts[index] ?? "";
    const previews = previewsOf((text && reading.messageWith(text)) || "", locale, form.cases);
    return html`<div class="form">
      <label for="field-${index}">${labelOf(form, typed.isIcu)}</label>
      <div class="source" id="source-${index}">${inLanguage(job.sourceLocale, highlighted(form.source))}</div>
      <div>
        <textarea
          id="field-${index}"
          rows="2"
          lang=${locale}
          dir=${typed.isIcu ? "auto" : languageOf(locale).dir}
          aria-describedby="source-${index} faults"
          aria-invalid=${flaw ? flaw.index === index && flaw.fault === "brace" : hasError}
          .value=${live(text.replace(/\r\n?/g, "\n"))}
          @input=${(event: Event) => setTexts(editor.typedIn(item).texts.with(index, (event.target as HTMLTextAreaElement).value))}
        ></textarea>
        ${
          previews.length
            ? html`<div class="preview" role="group" aria-label=${t("preview")}>
                ${previews.map((preview) => inLanguage(locale, preview))}
              </div>`
            : nothing
        }
      </div>
    </div>`;
  };

  return html`${forms.map(field)}
    <div class="tools">
      ${tokens.map(
        (token) =>
          html`<button
            class="token"
            aria-label=${t("insert", { token })}
            @mousedown=${keepFocus}
            @click=${() => insert(token)}
          >
            ${token}
          </button>`,
      )}
      <button
        class="quiet"
        @click=${() => setTexts(forms.map(({ source, isOptional }) => (isOptional ? "" : source)))}
      >
        ${t("copySource")}
      </button>
      <button
        class="quiet"
        ?disabled=${toggled.isIcu === typed.isIcu}
        @click=${() => editor.type(item, { ...toggled, base: typed.base })}
      >
        ${t(typed.isIcu ? "asFields" : "asIcu")}
      </button>
    </div>`;
};
