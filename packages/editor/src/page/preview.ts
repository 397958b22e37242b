import { createI18n } from "@verbind/core";
import { translate } from "@verbind/lit";
import { type ChoiceCase, piecesIn } from "@verbind/project/portable";
import { html, type TemplateResult } from "lit";

/** Enough to tell one form from the next. */
const COUNTS = [1, 2, 5, 21];

const SAMPLE_DATE = new Date(2031, 2, 14, 15, 30);

/** A message as an app would show it in these cases, with sample values. There is none for plain text. */
export const previewsOf = (message: string, locale: string, cases: ChoiceCase[]): unknown[] => {
  const pieces = piecesIn(message) ?? [];
  const i18n = createI18n({ fallbackLocale: locale, messages: { [locale]: { message } } });
  i18n.on("error", () => {});
  const tags = pieces.flatMap((piece) =>
    piece.kind === "tag" && !/^(b|strong|i|em|br|code)$/.test(piece.name) ? piece.name : [],
  );
  const components = Object.fromEntries(
    tags.map((name) => [name, (children: unknown): TemplateResult => html`<u>${children}</u>`]),
  );

  const hasPlural = pieces.some((piece) => piece.kind === "choice" && piece.type !== "select");
  const counts = cases.at(-1)?.examples.slice(0, 2) ?? (hasPlural ? COUNTS : []);
  if (!pieces.length) return [];
  return (counts.length ? counts : [3]).map((count) => {
    const values = new Map<string, unknown>();
    for (const piece of pieces) {
      if (piece.kind === "tag" || piece.kind === "count") continue;
      const { name, type } = piece;
      if (type) values.set(name, type === "date" || type === "time" ? SAMPLE_DATE : count);
      else if (!values.has(name)) values.set(name, html`<var>${name}</var>`);
    }
    for (const { name, label, examples } of cases.slice(0, -1)) values.set(name, examples[0] ?? label);
    if (cases.at(-1)?.type === "select") values.set(cases.at(-1)!.name, cases.at(-1)!.label);
    return translate("message", Object.fromEntries(values) as {}, { i18n, components });
  });
};
