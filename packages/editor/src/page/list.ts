import { html, nothing, type TemplateResult } from "lit";
import { ref } from "lit/directives/ref.js";
import { repeat } from "lit/directives/repeat.js";
import { languageOf, t } from "./i18n.ts";
import type { EditorRow } from "./rows.ts";
import type { EditorState } from "./state.ts";
import { summaryOf } from "./summary.ts";

/** In pixels. All rows have one height, so that only those in view need exist. */
const ROW_HEIGHT = 54;

/** Rows beyond each edge, for a fast scroll. */
const SPARE = 8;

/** More than a row can show. */
const MAX_SHOWN = 200;

const STEPS: Record<string, number> = {
  ArrowDown: 1,
  ArrowUp: -1,
  PageDown: 10,
  PageUp: -10,
  End: Infinity,
  Home: -Infinity,
};

/** Shows the state of a row. */
export const badgeOf = (editor: EditorState, item: EditorRow): TemplateResult => {
  const savedState = item.isFaulty ? "faulty" : item.translation.state;
  const state = editor.isUnfinished(item) ? "unsaved" : savedState;
  return html`<span class="badge ${state}">${t(`state.${state}`)}</span>`;
};

const cell = (message: string, locale: string): TemplateResult =>
  html`<span lang=${locale} dir=${languageOf(locale).dir}
    >${summaryOf(message, locale).slice(0, MAX_SHOWN)}</span
  >`;

/** Gives the function that shows the list of messages. `enter` moves to the fields of the current one. */
export const createList = (editor: EditorState, enter: () => void): (() => TemplateResult) => {
  let box: Element | undefined;
  let revealed: string | undefined;
  const resized = new ResizeObserver(editor.changed);
  const attach = (element: Element | undefined): void => {
    box = element;
    if (box) resized.observe(box);
  };

  /** Scrolls just far enough to show a row. */
  const reveal = (index: number): void => {
    if (box)
      box.scrollTop = Math.min(
        Math.max(box.scrollTop, (index + 1) * ROW_HEIGHT - box.clientHeight),
        index * ROW_HEIGHT,
      );
  };

  const onKey = (event: KeyboardEvent): void => {
    if (event.altKey || event.ctrlKey || event.metaKey || !(event.key === "Enter" || event.key in STEPS))
      return;
    event.preventDefault();
    if (event.key === "Enter") enter();
    else editor.step(STEPS[event.key]!);
  };

  const row = (index: number): TemplateResult => {
    const item = editor.shown[index]!;
    const open = (): void => {
      editor.select(item);
      enter();
    };
    return html`<div
      role="option"
      id="row-${index}"
      aria-selected=${item === editor.current}
      aria-posinset=${index + 1}
      aria-setsize=${editor.shown.length}
      style="top: ${index * ROW_HEIGHT}px; height: ${ROW_HEIGHT}px"
      @click=${open}
    >
      <span class="key"
        >${item.channel === "default" ? "" : `${item.channel} › `}${item.key.slice(0, MAX_SHOWN)}</span
      >
      ${badgeOf(editor, item)} ${cell(item.source, editor.job.sourceLocale)}
      ${cell(item.translation.message, editor.locale)}
    </div>`;
  };

  return () => {
    const { shown } = editor;
    const current = shown.indexOf(editor.current!);
    const place = `${current} ${editor.current?.id}`;
    if (place !== revealed) queueMicrotask(() => reveal(current));
    revealed = place;
    const first = Math.max(Math.floor((box?.scrollTop ?? 0) / ROW_HEIGHT) - SPARE, 0);
    const end = Math.min(first + Math.ceil((box?.clientHeight ?? 0) / ROW_HEIGHT) + 2 * SPARE, shown.length);
    // The current row always exists, because a screen reader is pointed to it.
    const indexes = [
      ...new Set([current, ...Array.from({ length: end - first }, (_, offset) => first + offset)]),
    ];
    return html`<div
      ${ref(attach)}
      class="list"
      role=${shown.length ? "listbox" : nothing}
      tabindex=${shown.length ? 0 : nothing}
      aria-label=${shown.length ? t("messages") : nothing}
      aria-activedescendant=${current < 0 ? nothing : `row-${current}`}
      style="--height: ${shown.length * ROW_HEIGHT}px"
      @scroll=${editor.changed}
      @keydown=${onKey}
    >
      ${repeat(
        indexes.filter((index) => index >= 0).sort((a, b) => a - b),
        (index) => index,
        row,
      )}
    </div>`;
  };
};
