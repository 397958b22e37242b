import type { TextEdit, TextSource } from "../../text/source.ts";
import { type PoEntry, printField, settingIn } from "./entries.ts";
import { DEFAULT_PLURAL_FORMS, pluralFormsFor } from "./formula.ts";

const CONTENT_FIELDS = [
  "MIME-Version: 1.0",
  "Content-Type: text/plain; charset=UTF-8",
  "Content-Transfer-Encoding: 8bit",
];

/** The fields that say which template a file was made from. */
const TEMPLATE_FIELDS = ["Report-Msgid-Bugs-To", "POT-Creation-Date", "X-Source-Language"];

const printHeader = (fields: string[]): string =>
  `msgid ""\n${printField("msgstr", fields.map((field) => `${field}\n`).join(""))}\n`;

/** The header of a new template. */
export const templateHeader = (): string => printHeader(CONTENT_FIELDS);

/** The header of a new translation, with every field that `msgfmt -c` wants. `model` is that of the file that it is made from. */
export const translationHeader = (locale: string, model?: PoEntry): string => {
  const project = settingIn(model, "Project-Id-Version")?.replace("PACKAGE VERSION", "") ?? "";
  const inherited = TEMPLATE_FIELDS.flatMap((name) => {
    const value = settingIn(model, name);
    return value ? `${name}: ${value}` : [];
  });
  // Some readers, such as Babel, fail on a date that is empty.
  const today = new Date().toISOString().slice(0, "YYYY-MM-DD".length);
  return printHeader([
    `Project-Id-Version: ${project}`,
    ...inherited,
    `PO-Revision-Date: ${today} 00:00+0000`,
    "Last-Translator: ",
    "Language-Team: ",
    ...CONTENT_FIELDS,
    `Language: ${locale.replaceAll("-", "_")}`,
    `Plural-Forms: ${pluralFormsFor(locale)}`,
  ]);
};

/** What the texts that are written need of a header. */
export interface HeaderNeeds {
  hasPlurals: boolean;
  hasNonAscii: boolean;
}

/** `msginit` declares ASCII where the template has nothing else, and a template has a placeholder. */
const NO_CHARSET = /(?<=charset=)(CHARSET|(US-)?ASCII)\b/i;

/** `msgfmt -c` wants a formula for plurals, and a charset for letters beyond ASCII. The header gets those by which it is read. */
export const amendHeader = (source: TextSource, header: PoEntry, needs: HeaderNeeds): TextEdit[] => {
  const field = header.texts[0]!;
  const needsCharset = needs.hasNonAscii && source.encoding.name === "utf-8" && NO_CHARSET.test(field.text);
  const withCharset = (text: string): string => (needsCharset ? text.replace(NO_CHARSET, "UTF-8") : text);
  const formula = settingIn(header, "Plural-Forms");
  if (needs.hasPlurals && (!formula || formula.includes("INTEGER"))) {
    const others = withCharset(field.text)
      .replace(/^Plural-Forms:.*\n?/im, "")
      .replace(/[^\n]$/, "$&\n");
    return [{ ...field, text: printField("msgstr", `${others}Plural-Forms: ${DEFAULT_PLURAL_FORMS}\n`) }];
  }
  return needsCharset ? [{ ...field, text: withCharset(source.text.slice(field.start, field.end)) }] : [];
};
