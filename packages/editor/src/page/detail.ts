import { html, nothing, type TemplateResult } from "lit";
import { keyed } from "lit/directives/keyed.js";
import { fieldsView, highlighted, inLanguage } from "./fields.ts";
import { t } from "./i18n.ts";
import { badgeOf } from "./list.ts";
import type { EditorRow } from "./rows.ts";
import type { EditorState } from "./state.ts";
import { formsOf } from "./summary.ts";
import { type FieldsResult, readTyped } from "./typing.ts";

const MAX_PLACES = 5;

/** The checks' own words are English. */
const remark = (isError: boolean, text: string): TemplateResult =>
  html`<p class=${isError ? "error" : "warning"}>
    <b>${t(isError ? "fault.error" : "fault.warning")}</b> <span lang="en">${text}</span>
  </p>`;

const faultsView = (editor: EditorState, item: EditorRow, { flaw, faults }: FieldsResult): unknown[] => {
  const { result, remarks = [] } = editor.outcomes.get(item.id) ?? {};
  return [
    flaw && html`<p class=${flaw.fault === "empty" ? "warning" : "error"}>${t(`fault.${flaw.fault}`)}</p>`,
    faults.map(({ isError, message }) => remark(isError, message)),
    remarks
      .filter((text) => !faults.some(({ message }) => message === text))
      .map((text) => remark(result === "refused", text)),
  ];
};

/** What the main button does. */
const actionFor = (
  editor: EditorState,
  { translation }: EditorRow,
  isEdited: boolean,
): "save" | "confirm" | "next" => {
  if (isEdited) return "save";
  if (translation.state === "outdated" || translation.state === "draft") return "confirm";
  return editor.picked ? "save" : "next";
};

const conflictView = (editor: EditorState, item: EditorRow): TemplateResult =>
  html`<div class="notice error" role="alert">
    <p>${t("conflict")}</p>
    ${inLanguage(editor.locale, highlighted(formsOf(item.translation.message, editor.locale)))}
    <button @click=${() => editor.save("overwrite")}>${t("conflict.mine")}</button>
    <button @click=${() => editor.type(item)}>${t("conflict.theirs")}</button>
  </div>`;

const stateView = (
  { job: { sourceLocale } }: EditorState,
  { source, translation: { previous, isDraft, state } }: EditorRow,
): unknown[] =>
  [
    previous !== undefined &&
      html`<div class="notice warning">
        <p>${t("outdated")}</p>
        <dl>
          <dt>${t("outdated.before")}</dt>
          <dd>${inLanguage(sourceLocale, highlighted(formsOf(previous, sourceLocale)))}</dd>
          <dt>${t("outdated.now")}</dt>
          <dd>${inLanguage(sourceLocale, highlighted(formsOf(source, sourceLocale)))}</dd>
        </dl>
      </div>`,
    isDraft && html`<p class="notice">${t("draft")}</p>`,
    state === "inherited" && html`<p class="notice">${t("inherited")}</p>`,
  ].filter(Boolean);

/** The message that is being worked on. `finish` saves it and moves on. */
export const detailView = (editor: EditorState, finish: () => void): TemplateResult => {
  const item = editor.current;
  if (!item)
    return html`<section class="detail">
      <p class="empty">${editor.locale ? t("nothing") : nothing}</p>
    </section>`;
  const { key, channel, notes = [], places = [] } = item;
  const typed = editor.typedIn(item);
  const reading = readTyped(editor.job, item, typed);
  const isEdited = reading.message !== typed.base;
  const action = actionFor(editor, item, isEdited);
  const onFocusOut = ({ currentTarget, relatedTarget }: FocusEvent): void => {
    if (!editor.picked && !(currentTarget as Node).contains(relatedTarget as Node)) void editor.save();
  };

  // Each message gets fields of its own, or the browser's undo would bring another's text back.
  return html`<section class="detail" aria-labelledby="key" @focusout=${onFocusOut}>
    <header>
      <h2 id="key" dir="auto">${key}</h2>
      ${channel === "default" ? nothing : html`<span class="channel">${channel}</span>`}
      ${badgeOf(editor, item)}
    </header>
    ${notes.map((note) => html`<p class="note" dir="auto">${note}</p>`)} ${stateView(editor, item)}
    ${keyed(item.id, fieldsView(editor, item, typed, reading))}
    <div id="faults" aria-live="polite">${faultsView(editor, item, reading)}</div>
    ${editor.outcomes.get(item.id)?.result === "conflict" ? conflictView(editor, item) : nothing}
    <div class="actions">
      <button class="primary" @click=${finish}>${t(`action.${action}`)}</button>
      ${isEdited ? html`<button @click=${() => editor.type(item)}>${t("action.discard")}</button>` : nothing}
      ${editor.picked ? nothing : html`<small>${t("keys")}</small>`}
    </div>
    ${
      places.length
        ? html`<p class="places">
            ${t("places", { places: places.slice(0, MAX_PLACES).join(", "), more: Math.max(places.length - MAX_PLACES, 0) })}
          </p>`
        : nothing
    }
  </section>`;
};
