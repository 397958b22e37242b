// An app may ask for one form by its own key, such as `title.male`. Catalogs have only whole messages, because those are
// what is translated and written, so the forms are listed apart.
import { own } from "@verbind/core/internal";
import { FileError } from "../text/file-error.ts";
import type { MessageItem } from "../model/items.ts";
import type { Assembly } from "./assembly.ts";
import { formHoldersIn, itemAt } from "./forms.ts";
import type { MessageSheet } from "./sheet.ts";
import { type CatalogWithEntries, put } from "./sheet-catalog.ts";
import { toMessage, verbatimMessage } from "./to-icu.ts";

/** One form of a plural or select, as a message of its own. */
export interface FormMessage {
  key: string;
  /** The key of the message that holds the form. */
  holder: string;
  message: string;
}

const readAlone = (
  assembly: Assembly,
  sheet: MessageSheet,
  item: MessageItem | undefined,
): string | undefined => {
  if (!item) return undefined;
  const verbatim = verbatimMessage(item, sheet.syntax);
  if (verbatim !== undefined) return verbatim;
  try {
    const { pieces } = assembly.read(sheet, item);
    return pieces && toMessage(pieces, sheet.syntax);
  } catch (error) {
    // The whole messages have used up what the file's references may expand to.
    if (error instanceof FileError) return undefined;
    throw error;
  }
};

/** The ICU message of one form, read on its own. It is absent if the sheet has no valid text for the form. */
export const formMessage = (assembly: Assembly, sheet: MessageSheet, key: string): string | undefined =>
  readAlone(assembly, sheet, itemAt(sheet, key));

/** Without a count, i18next shows the text `item` that stands beside `item_one`. Its layer finds that as `item_bare`. */
const bareMessagesIn = (assembly: Assembly, sheet: MessageSheet): FormMessage[] =>
  [...sheet.items.values()].flatMap(({ key: holder, forms }) => {
    const key = `${holder}_bare`;
    const message = readAlone(assembly, sheet, forms?.get(""));
    return message && !sheet.items.has(key) ? [{ key, holder, message }] : [];
  });

/** A catalog's messages for its own forms and for those of the source locale. */
export const formMessagesOf = (assembly: Assembly, catalog: CatalogWithEntries): FormMessage[] => {
  const { locale, channel = "default", messages } = catalog;
  const holdersIn = (sheets: MessageSheet[]): [string, string][] =>
    sheets
      .flatMap((sheet) => [...formHoldersIn(sheet)])
      .filter(([key]) => !sheets.some(({ items }) => items.has(key)));
  const sheets = assembly.sheetsOf(locale, channel);
  const holders = new Map([
    ...holdersIn(assembly.sheetsOf(assembly.sourceLocale, channel)),
    ...holdersIn(sheets),
  ]);

  const forms = [...holders].flatMap(([key, holder]) => {
    const whole: string | undefined = own(messages, holder);
    if (!whole || Object.hasOwn(messages, key)) return [];
    const path: string | undefined = own(catalog.entries, holder)?.file;
    const sheet = sheets.findLast(({ file, items }) => file.path === path && items.has(holder));
    // A translation may have one text where the source has forms.
    const message = sheet?.items.get(holder)?.forms ? formMessage(assembly, sheet, key) : whole;
    return message ? [{ key, holder, message }] : [];
  });
  if (assembly.settings.compat !== "i18next") return forms;
  return [...forms, ...sheets.flatMap((sheet) => bareMessagesIn(assembly, sheet))];
};

/** Gives each catalog its `forms`, if it has any. */
export const addForms = (assembly: Assembly, catalogs: CatalogWithEntries[]): void => {
  for (const catalog of catalogs) {
    for (const { key, message } of formMessagesOf(assembly, catalog)) {
      catalog.forms ??= {};
      put(catalog.forms, key, message);
    }
  }
};
