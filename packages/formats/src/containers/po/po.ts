import { declaredLocale } from "../../locate/locales.ts";
import type { Container, ContainerInput, FileDocument } from "../../model/container.ts";
import type { TextUnit, UnitTable } from "../../model/units.ts";
import { PRINTF } from "../../syntax/printf.ts";
import { FileError } from "../../text/file-error.ts";
import { editablePo } from "./edit.ts";
import { headerIn, keyOf, parseEntries, type PoEntry, settingIn } from "./entries.ts";
import { splitFlags, syntaxOfFlags, usesPercent } from "./flags.ts";
import { DEFAULT_PLURAL_FORMS, parsePluralForms } from "./formula.ts";
import { templateHeader, translationHeader } from "./header.ts";

type PoDetails = Pick<TextUnit, "notes" | "state" | "isLiteral" | "spelling" | "syntax">;

const NOTHING: PoDetails = {};

/** What an entry's comments and further ids say. Its spelling is what a new entry in another locale repeats. */
const detailsOf = ({
  comments,
  ids: { msgctxt: context, msgid: id, msgid_plural: plural },
}: PoEntry): PoDetails => {
  const flags = comments.flatMap(({ text }) => (text.startsWith("#,") ? splitFlags(text.slice(2)) : []));
  const syntax = syntaxOfFlags(flags, (plural ?? id!).text);
  const isLiteral =
    !syntax && flags.some((flag) => /^no-\w+-format$/.test(flag)) && id!.text.search(PRINTF) >= 0;
  const formats = flags.filter((flag) => flag !== "fuzzy").join(", ");
  const spelling: Record<string, string> = {};
  if (context) spelling["msgctxt"] = context.text;
  if (plural) spelling["plural"] = plural.text;
  if (formats) spelling["flags"] = formats;
  if (usesPercent(syntax)) spelling["%"] = "%%";
  if (isLiteral && !plural) spelling["%"] = "%";
  return {
    notes: comments.flatMap(({ text }) => /^#[. ](.*)/.exec(text)?.[1]!.trim() || []),
    state: flags.includes("fuzzy") ? "fuzzy" : undefined,
    isLiteral,
    syntax,
    spelling: Object.keys(spelling).length ? spelling : undefined,
  };
};

/** Version 0.1.0 converted to PO in ICU and kept the flags, so a translation can be in another syntax than its id. */
const contradictsFlag = (texts: string[], id: string, syntax: TextUnit["syntax"]): boolean =>
  usesPercent(syntax) &&
  !id.includes("{") &&
  texts.some((text) => text.includes("{")) &&
  texts.every((text) => text.search(PRINTF) < 0);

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
  blank: ({ locale, path }) => (/\.pot$/i.test(path) ? templateHeader() : translationHeader(locale)),
  read(input): FileDocument<PoEntry> {
    const source = input.decode(charsetOf(input));
    const entries = parseEntries(source);
    const header = headerIn(entries);
    const isTemplate = /\.pot$/i.test(input.path);
    const said = declaredLocale(settingIn(header, "Language"));
    // `pt_BR.po` may say only `pt`.
    const locale = said && input.locale?.startsWith(said) ? input.locale : said;

    const stated = settingIn(header, "Plural-Forms");
    let plurals = parsePluralForms(DEFAULT_PLURAL_FORMS);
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
      const key = keyOf(node);
      const { notes, state, isLiteral, spelling, syntax } =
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
        syntax,
        node,
        line: id!.line,
        text: original,
      });
      const ownSyntax = contradictsFlag(list, id!.text, syntax) ? undefined : syntax;
      targets.push({
        key,
        notes,
        state,
        isLiteral,
        spelling,
        syntax: ownSyntax,
        node,
        line: node.texts[0]!.line,
        text,
      });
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
      matchesLineBreaks: true,
      sibling: (other) => translationHeader(other, header),
      ...editablePo(source, header, plurals.count),
    };
  },
};
