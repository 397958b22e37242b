import { createI18n } from "@verbind/core";
import { builtInElement, isHtmlOnly, type Tag } from "@verbind/core/internal";
import { translate } from "@verbind/lit";
import { type ChoiceCase, piecesIn } from "@verbind/project/portable";
import { html, type TemplateResult } from "lit";

/** Enough to tell one form from the next. */
const COUNTS = [1, 2, 5, 21];

const SAMPLE_DATE = new Date(2031, 2, 14, 15, 30);

const sampleList = (name: string): TemplateResult[] =>
  [1, 2, 3].map((place) => html`<var>${name} ${place}</var>`);

/** Whether the app is likely to render a tag. HTML without content, such as `<img src="…">`, is shown as typed. */
const needsStandIn = (tag: Tag): boolean => !builtInElement(tag.name) && !(isHtmlOnly(tag) && !tag.closing);

/** It ignores the tag's attributes, so a catalog never sets one. */
const standIn = (children: unknown): TemplateResult => html`<u>${children}</u>`;

/** A message as an app would show it in these cases, with sample values. There is none for plain text. */
export const previewsOf = (message: string, locale: string, cases: ChoiceCase[]): unknown[] => {
  const pieces = piecesIn(message) ?? [];
  const i18n = createI18n({ fallbackLocale: locale, messages: { [locale]: { message } } });
  i18n.on("error", () => {});
  const tags = pieces.filter((piece) => piece.kind === "tag").filter(needsStandIn);
  const components = Object.fromEntries(tags.map(({ name }) => [name, standIn]));

  const hasPlural = pieces.some((piece) => piece.kind === "choice" && piece.type !== "select");
  const counts = cases.at(-1)?.examples.slice(0, 2) ?? (hasPlural ? COUNTS : []);
  if (!pieces.length) return [];
  return (counts.length ? counts : [3]).map((count) => {
    const values = new Map<string, unknown>();
    for (const piece of pieces) {
      if (piece.kind === "tag" || piece.kind === "count") continue;
      const { name, type } = piece;
      if (type === "list") values.set(name, sampleList(name));
      else if (type) values.set(name, type === "date" || type === "time" ? SAMPLE_DATE : count);
      else if (!values.has(name)) values.set(name, html`<var>${name}</var>`);
    }
    for (const { name, label, examples } of cases.slice(0, -1)) values.set(name, examples[0] ?? label);
    if (cases.at(-1)?.type === "select") values.set(cases.at(-1)!.name, cases.at(-1)!.label);
    return translate("message", Object.fromEntries(values) as {}, { i18n, components });
  });
};
