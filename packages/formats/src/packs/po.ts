import { commentLines } from "../containers/lines/lines.ts";
import { headerIn, parseEntries, printField, settingIn } from "../containers/po/entries.ts";
import { charsetOf, po } from "../containers/po/po.ts";
import { declaredLocale } from "../locate/locales.ts";
import { FileError } from "../text/file-error.ts";
import { needsReview } from "./states.ts";
import type { PackFormat, PackRow, ReturnedTranslation } from "./types.ts";

const printEntry = ({ channel, key, source, notes, places, stamp, texts: [text] }: PackRow): string =>
  [
    ...commentLines([...notes, `stamp: ${stamp}`], "#."),
    ...commentLines(places, "#:"),
    ...(needsReview(text!) ? ["#, fuzzy"] : []),
    ...(text!.previous ? [printField("msgid", text!.previous).replace(/^/gm, "#| ")] : []),
    printField("msgctxt", channel === "default" ? key : `${channel}:${key}`),
    printField("msgid", source),
    printField("msgstr", text!.message),
  ].join("\n");

/** The id is the source text, which is what PO editors show, and the context is the key. */
export const poPack: PackFormat = {
  extensions: [".po"],
  write: ({ sourceLocale, locales: [locale], rows }) =>
    `${po.blank!({ locale: locale!, sourceLocale, path: "" }) as string}"X-Source-Language: ${sourceLocale}\\n"\n` +
    rows.map((row) => `\n${printEntry(row)}\n`).join(""),
  read(input) {
    const entries = parseEntries(input.decode(charsetOf(input)));
    if (!entries.length) throw new FileError("it is empty", 1);
    const header = headerIn(entries);
    const locale = declaredLocale(settingIn(header, "Language"));
    return entries
      .filter((entry) => entry !== header)
      .map(({ comments, ids, texts }): ReturnedTranslation => {
        const remarks = comments.map(({ text }) => text).join("\n");
        return {
          line: texts[0]!.line,
          locale,
          channel: undefined,
          key: (ids["msgctxt"] ?? ids["msgid"])!.text,
          source: ids["msgid"]!.text,
          stamp: [...remarks.matchAll(/^#\.? *stamp: (\S+)/gm)].at(-1)?.[1],
          message: texts[0]!.text,
          verdict: /^#,.*\bfuzzy\b/m.test(remarks) ? "doubted" : "approved",
          fault: texts[1]?.text && "it has gettext's plural forms, and a pack has plurals in ICU",
        };
      });
  },
};
