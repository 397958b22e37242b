import type { Progress } from "@verbind/project/portable";
import { html, type TemplateResult } from "lit";
import { languageOf, t } from "./i18n.ts";
import { FILTERS, type RowFilter } from "./rows.ts";
import type { EditorState } from "./state.ts";

const languageView = (
  editor: EditorState,
  { locale, total, translated, inherited }: Progress,
): TemplateResult => {
  // It is rounded down, so that only a finished language has 100%.
  const done = total ? Math.floor(((translated + inherited) * 100) / total) : 100;
  const isSource = locale === editor.job.sourceLocale;
  return html`<button aria-current=${locale === editor.locale} @click=${() => editor.open(locale)}>
    <bdi lang=${locale}>${languageOf(locale).name}</bdi>
    <small>${locale} · ${isSource ? t("source") : t("done", { share: done / 100 })}</small>
    <span class="bar" style="--done: ${isSource ? 0 : done}%"></span>
  </button>`;
};

/** Shows the languages with their progress. */
export const languagesView = (editor: EditorState): TemplateResult =>
  html`<nav aria-label=${t("languages")}>
    ${editor.progress.map((progress) => languageView(editor, progress))}
  </nav>`;

/** Shows the search field and the filters. */
export const filtersView = (editor: EditorState): TemplateResult => {
  const countOf = (filter: RowFilter): number =>
    editor.items.reduce((sum, item) => sum + +editor.passes(item, filter), 0);
  return html`<div class="filters" role="search">
    <input
      type="search"
      aria-label=${t("search")}
      placeholder=${t("search")}
      @input=${(event: Event) => editor.narrow(editor.filter, (event.target as HTMLInputElement).value)}
    />
    ${FILTERS.map(
      (filter) =>
        html`<button
          aria-pressed=${filter === editor.filter}
          @click=${() => editor.narrow(filter, editor.query)}
        >
          ${t(`filter.${filter}`)} <small>${t("count", { count: countOf(filter) })}</small>
        </button>`,
    )}
  </div>`;
};
