import { declaredLocale } from "../../locate/locales.ts";
import type { Container, ContainerInput, FileDocument, UnitChange } from "../../model/container.ts";
import { type NumberedForms, textsOf, type TextUnit, type UnitTable } from "../../model/units.ts";
import { PRINTF } from "../../syntax/printf.ts";
import { FileError } from "../../text/file-error.ts";
import type { TextEdit, TextSource } from "../../text/source.ts";
import { commentLines } from "../lines/lines.ts";
import { headerIn, parseEntries, type PoEntry, printField, settingIn } from "./entries.ts";
import { parsePluralForms, pluralFormsFor } from "./formula.ts";

type PoDetails = Pick<TextUnit, "notes" | "state" | "isLiteral" | "spelling">;

const NOTHING: PoDetails = {};

/** What an entry's comments and further ids say. Its spelling is what a new entry in another locale repeats. */
const detailsOf = ({
  comments,
  ids: { msgctxt: context, msgid: id, msgid_plural: plural },
}: PoEntry): PoDetails => {
  const flags = comments.flatMap(({ text }) =>
    text.startsWith("#,")
      ? text
          .slice(2)
          .split(",")
          .map((flag) => flag.trim())
      : [],
  );
  const formats = flags.filter((flag) => flag !== "fuzzy").join(", ");
  return {
    notes: comments.flatMap(({ text }) => /^#[. ](.*)/.exec(text)?.[1]!.trim() || []),
    state: flags.includes("fuzzy") ? "fuzzy" : undefined,
    isLiteral: flags.some((flag) => /^no-\w+-format$/.test(flag)) && id!.text.search(PRINTF) >= 0,
    spelling:
      (context ?? plural ?? formats)
        ? {
            ...(context && { msgctxt: context.text }),
            ...(plural && { plural: plural.text }),
            ...(formats && { flags: formats }),
          }
        : undefined,
  };
};

const printTexts = (text: UnitChange["text"], count: number | undefined): string => {
  const list = typeof text === "string" ? Array<string>(count ?? 1).fill(text) : (text as NumberedForms).list;
  return list.map((form, index) => printField(count ? `msgstr[${index}]` : "msgstr", form)).join("\n");
};

const editEntry = (
  source: TextSource,
  entry: PoEntry,
  text: UnitChange["text"],
  forms: number,
): TextEdit[] => {
  if (text === undefined)
    return [
      source.removal({ start: entry.start, end: entry.end + +source.text.startsWith("\n\n", entry.end) }),
    ];
  // A text that has been written is no longer a guess.
  const unfuzzied = entry.comments.flatMap((comment): TextEdit[] => {
    if (!/^#\||^#,.*fuzzy/.test(comment.text)) return [];
    const rest = comment.text.startsWith("#|") ? "#" : comment.text.replace(/,\s*fuzzy/, "").trim();
    return [rest === "#" ? source.removal(comment) : { ...comment, text: rest }];
  });
  const { msgid, msgid_plural: plural } = entry.ids;
  const isPlural = !!plural || typeof text !== "string";
  const printed = printTexts(text, isPlural ? forms : undefined).split(/\n(?=msgstr)/);
  if (!!plural === isPlural && printed.length === entry.texts.length) {
    const texts = typeof text === "string" ? printed.map(() => text) : (text as NumberedForms).list;
    return [
      ...unfuzzied,
      ...entry.texts.flatMap((field, index) =>
        field.text === texts[index] ? [] : { ...field, text: printed[index]! },
      ),
    ];
  }
  const head = plural ? "" : `${printField("msgid_plural", msgid!.text)}\n`;
  return [...unfuzzied, { start: entry.texts[0]!.start, end: entry.end, text: head + printed.join("\n") }];
};

const printEntry = ({ key, text, entry, source, table }: UnitChange<PoEntry>, forms: number): string[] => {
  const context = entry.spelling?.["msgctxt"];
  const hasContext = context !== undefined && key.startsWith(`${context}|`);
  const id = hasContext ? key.slice(context.length + 1) : key;
  const plural =
    entry.spelling?.["plural"] ?? (typeof text === "string" ? undefined : textsOf(source ?? text).at(-1));
  const count = plural === undefined ? undefined : forms;
  return [
    "",
    ...commentLines(entry.notes, "#."),
    ...(entry.spelling?.["flags"] ? [`#, ${entry.spelling["flags"]}`] : []),
    ...(hasContext ? [printField("msgctxt", context)] : []),
    printField("msgid", id),
    ...(plural === undefined ? [] : [printField("msgid_plural", plural)]),
    printTexts(table.isSource ? "" : text, count),
  ];
};

/** The header is ASCII in every charset that it can name. */
export const charsetOf = ({ bytes }: ContainerInput): string | undefined => {
  const charset = /Content-Type:[^\n]*charset=([\w.:-]+)/i.exec(
    new TextDecoder("latin1").decode(bytes.subarray(0, 65_536)),
  )?.[1];
  return /^(CHARSET|(US-)?ASCII)$/i.test(charset ?? "") ? undefined : charset;
};

/** gettext's `.po` and `.pot`. */
export const po: Container = {
  extensions: [".po", ".pot"],
  blank: ({ locale, path }) => {
    const own = /\.pot$/i.test(path)
      ? ""
      : `Language: ${locale.replaceAll("-", "_")}\nPlural-Forms: ${pluralFormsFor(locale)}\n`;
    return `msgid ""\n${printField("msgstr", `MIME-Version: 1.0\nContent-Type: text/plain; charset=UTF-8\nContent-Transfer-Encoding: 8bit\n${own}`)}\n`;
  },
  read(input): FileDocument<PoEntry> {
    const source = input.decode(charsetOf(input));
    const entries = parseEntries(source);
    const header = headerIn(entries);
    const isTemplate = /\.pot$/i.test(input.path);
    const said = declaredLocale(settingIn(header, "Language"));
    // `pt_BR.po` may say only `pt`.
    const locale = said && input.locale?.startsWith(said) ? input.locale : said;

    const stated = settingIn(header, "Plural-Forms");
    let plurals = parsePluralForms("nplurals=2; plural=n != 1");
    try {
      // A template's header has only words in the place of the formula.
      if (stated && !stated.includes("INTEGER")) plurals = parsePluralForms(stated);
    } catch (error) {
      throw new FileError((error as Error).message, source.lineAt(source.text.search(/Plural-Forms/i)));
    }

    const [sources, targets]: [TextUnit<PoEntry>[], TextUnit<PoEntry>[]] = [[], []];
    for (const node of entries) {
      if (node === header) continue;
      const { msgctxt: context, msgid: id, msgid_plural: plural } = node.ids;
      const key = context ? `${context.text}|${id!.text}` : id!.text;
      const { notes, state, isLiteral, spelling } =
        node.comments.length || context || plural ? detailsOf(node) : NOTHING;
      const list = node.texts.map(({ text }) => text);
      const isTranslated = !state && list.every(Boolean);
      if (plural && isTranslated && list.length !== plurals.count) {
        input.report(
          "not-carried-over",
          id!.line,
          `it has ${list.length} forms, and the header's Plural-Forms has ${plurals.count}`,
          key,
        );
      }
      const original = plural
        ? {
            forms: new Map([
              ["one", id!.text],
              ["other", plural.text],
            ]),
          }
        : id!.text;
      const translation = plural ? { list, rule: plurals.rule } : list[0];
      const text = isTranslated ? translation : undefined;
      sources.push({
        key,
        notes,
        state: undefined,
        isLiteral,
        spelling,
        node,
        line: id!.line,
        text: original,
      });
      targets.push({ key, notes, state, isLiteral, spelling, node, line: node.texts[0]!.line, text });
    }

    const ids: UnitTable<PoEntry> = {
      units: sources,
      isSource: true,
      isImplied: !isTemplate,
      locale: declaredLocale(settingIn(header, "X-Source-Language")),
    };
    return {
      tables: isTemplate ? [ids] : [{ locale, units: targets }, ids],
      plurals,
      quotesSource: true,
      edit: (changes) =>
        source.edit([
          ...changes.flatMap(({ unit, text }) =>
            unit ? editEntry(source, unit.node!, text, plurals.count) : [],
          ),
          source.addition(
            changes.flatMap((change) => (change.unit ? [] : printEntry(change, plurals.count))),
          ),
        ]),
    };
  },
};
