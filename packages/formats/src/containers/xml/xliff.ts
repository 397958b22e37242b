import type { XmlElement } from "@rgrove/parse-xml";
import { declaredLocale } from "../../locate/locales.ts";
import type { Container, ContainerInput, FileDocument } from "../../model/container.ts";
import type { PluralFormula, PluralRule, TextUnit, UnitTable } from "../../model/units.ts";
import { parsePluralForms, pluralFormsFor } from "../po/formula.ts";
import { attribute, elementsIn, parseXmlFile, type XmlFile } from "./parse.ts";
import { editXliff, hasNames, siblingOf, vetXliff, type XliffTable } from "./xliff-edit.ts";
import { idAliases, type KeyScheme, keySchemeOf } from "./xliff-keys.ts";
import { readUnit } from "./xliff-read.ts";
import { segmentsOf, unitsIn, type XliffUnit } from "./xliff-units.ts";

const nameOfFile = ({ attributes }: XmlElement): string | undefined =>
  attributes["original"] ?? attributes["id"];

/** The channel of a `<file>` among several. Xcode has a locale's folder in the name. */
const channelOf = (element: XmlElement): string =>
  (nameOfFile(element) ?? "")
    .replace(/\.\w+$/, "")
    .split("/")
    .filter((part) => !part.endsWith(".lproj"))
    .join("/");

const withAliases = (units: TextUnit<XliffUnit>[], scheme: KeyScheme | undefined): TextUnit<XliffUnit>[] =>
  scheme === "mixed" ? [...units, ...idAliases(units)] : units;

/** The texts of an XLIFF file, and how to edit them. */
export const xliffDocument = (file: XmlFile, input: ContainerInput): FileDocument<XliffUnit> => {
  const { root, source } = file;
  const files = elementsIn(root, "file");
  const hasChannels = new Set(files.map(nameOfFile)).size > 1;
  const sourceLocaleOf = (element: XmlElement | undefined): string | undefined =>
    declaredLocale(element?.attributes["source-language"] ?? root.attributes["srcLang"]);
  const sourceLocale = sourceLocaleOf(files[0]);
  const tables: XliffTable[] = [];
  const implied: UnitTable<XliffUnit>[] = [];
  let plurals: PluralFormula | undefined;

  for (const element of files) {
    const all = unitsIn(element);
    const header = all.find(({ attributes }) => attributes["restype"] === "x-gettext-domain-header");
    const elements = all.filter((unit) => unit !== header);
    const declared = declaredLocale(element.attributes["target-language"] ?? root.attributes["trgLang"]);
    const hasTargets = elements.some((unit) => segmentsOf(unit).some(({ target }) => target));
    // A template has only the source.
    const isTemplate = !declared && !hasTargets && (!input.locale || input.locale === sourceLocale);
    const scheme = keySchemeOf(elements);
    const channel = hasChannels ? channelOf(element) : undefined;
    const pluralRule = (): PluralRule => {
      const stated = /Plural-Forms:(.*)/.exec(header?.text ?? "")?.[1];
      plurals ??= parsePluralForms(stated ?? pluralFormsFor(declared ?? input.locale ?? "en"));
      return plurals.rule;
    };

    const pairs = elements.map((unit) => readUnit(unit, { source, scheme, isTemplate, pluralRule }));
    const sources = withAliases(
      pairs.map(({ original }) => original),
      scheme,
    );
    if (isTemplate) {
      tables.push({ file: element, scheme, locale: sourceLocale, channel, isSource: true, units: sources });
      continue;
    }
    const targets = withAliases(
      pairs.map(({ translation }) => translation),
      scheme,
    );
    tables.push({ file: element, scheme, locale: declared, channel, isSource: false, units: targets });
    implied.push({
      locale: sourceLocaleOf(element),
      channel,
      isSource: true,
      isImplied: true,
      units: sources,
    });
  }

  const isAngular = files.some(({ attributes }) => /^ng2?\.template$/.test(attributes["original"] ?? ""));
  return {
    tables: [...tables, ...implied],
    sourceLocale,
    plurals,
    syntax: isAngular ? "icu-plain" : undefined,
    quotesSource: true,
    vet: (change) => vetXliff(root, change),
    sibling: (locale) => siblingOf(root, locale),
    habits: () => ({ hasNames: !!tables[0] && hasNames(tables[0]) }),
    edit: (changes) => editXliff(file, changes),
  };
};

/** An XLIFF file without units. That of the source locale has no targets. */
export const blankXliff = (version: 1 | 2, locale: string, sourceLocale: string): string => {
  const target = locale === sourceLocale ? undefined : locale;
  const body =
    version === 2
      ? `<xliff xmlns="urn:oasis:names:tc:xliff:document:2.0" version="2.0"${attribute("srcLang", sourceLocale)}${attribute("trgLang", target)}>\n  <file id="messages">\n  </file>`
      : `<xliff xmlns="urn:oasis:names:tc:xliff:document:1.2" version="1.2">\n  <file original="messages" datatype="plaintext"${attribute("source-language", sourceLocale)}${attribute("target-language", target)}>\n    <body>\n    </body>\n  </file>`;
  return `<?xml version="1.0" encoding="UTF-8"?>\n${body}\n</xliff>\n`;
};

/** XLIFF 1.2 and 2. */
export const xliff: Container = {
  extensions: [".xlf", ".xliff"],
  blank: ({ locale, sourceLocale }) => blankXliff(1, locale, sourceLocale),
  read: (input) => xliffDocument(parseXmlFile(input, "xliff"), input),
};
