import type { XmlElement } from "@rgrove/parse-xml";
import { declaredLocale } from "../../locate/locales.ts";
import type { Container, ContainerInput, FileDocument } from "../../model/container.ts";
import type { TextUnit, UnitTable, WrittenText } from "../../model/units.ts";
import { parsePluralForms, pluralFormsFor } from "../po/formula.ts";
import { attribute, elementsIn, firstIn, parseXmlFile, type XmlFile } from "./parse.ts";
import { editXliff, hasNames, siblingOf, vetXliff, type XliffTable } from "./xliff-edit.ts";
import { spellingOfUnit } from "./xliff-form.ts";
import { type Inlines, readFormerInline, readInline } from "./xliff-inline.ts";
import { formerKeyOf, idAliases, keySchemeOf, unitKey } from "./xliff-keys.ts";
import { isPluralGroup, isUntranslatable, segmentsOf, unitsIn, type XliffUnit } from "./xliff-units.ts";

/** The texts of an XLIFF file, and how to edit them. */
export const xliffDocument = (file: XmlFile, input: ContainerInput): FileDocument<XliffUnit> => {
  const { root, source } = file;
  const files = elementsIn(root, "file");
  const about = (element: XmlElement | undefined, one: string, two: string): string | undefined =>
    declaredLocale(element?.attributes[one] ?? root.attributes[two]);
  const sourceLocale = about(files[0], "source-language", "srcLang");
  const tables: XliffTable[] = [];
  const implied: UnitTable<XliffUnit>[] = [];
  let plurals: FileDocument["plurals"];

  for (const element of files) {
    const all = unitsIn(element);
    const header = all.find(({ attributes }) => attributes["restype"] === "x-gettext-domain-header");
    const elements = all.filter((unit) => unit !== header);
    const said = about(element, "target-language", "trgLang");
    const hasTargets = elements.some((unit) => segmentsOf(unit).some(({ target }) => target));
    // A template has only the source.
    const isTemplate = !said && !hasTargets && (!input.locale || input.locale === sourceLocale);
    const locale = isTemplate ? sourceLocale : said;
    const scheme = keySchemeOf(elements);
    const original = (element.attributes["original"] ?? element.attributes["id"] ?? "").replace(/\.\w+$/, "");
    const channel =
      files.length > 1 &&
      new Set(files.map(({ attributes }) => attributes["original"] ?? attributes["id"])).size > 1
        ? original
            .split("/")
            .filter((part) => !part.endsWith(".lproj"))
            .join("/")
        : undefined;
    const [sources, targets]: [TextUnit<XliffUnit>[], TextUnit<XliffUnit>[]] = [[], []];

    for (const unit of elements) {
      const segments = segmentsOf(unit);
      const data = (id: string): string | undefined =>
        elementsIn(elementsIn(unit, "originalData")[0]).find(({ attributes }) => attributes["id"] === id)
          ?.text;
      const [own, quoted]: [Inlines, Inlines] = [[], []];
      const sourceTexts = segments.map((segment) =>
        segment.source ? readInline(source, segment.source, data, quoted) : "",
      );
      const targetTexts = segments.map(({ target }) => (target ? readInline(source, target, data, own) : ""));
      let [sourceText, targetText]: (WrittenText | undefined)[] = [
        sourceTexts.join(""),
        targetTexts.map((text, index) => text || sourceTexts[index]).join(""),
      ];
      if (isPluralGroup(unit)) {
        plurals ??= parsePluralForms(
          /Plural-Forms:(.*)/.exec(header?.text ?? "")?.[1] ?? pluralFormsFor(said ?? input.locale ?? "en"),
        );
        sourceText = {
          forms: new Map([
            ["one", sourceTexts[0] ?? ""],
            ["other", sourceTexts[1] ?? sourceTexts[0] ?? ""],
          ]),
        };
        targetText = { list: targetTexts, rule: (plurals as { rule: (count: number) => number }).rule };
      }

      const key = unitKey(unit, sourceTexts.join(""), scheme);
      const holderOfNotes = firstIn(unit, "note") ? unit : firstIn(unit, "notes");
      const notes =
        holderOfNotes &&
        elementsIn(holderOfNotes, "note")
          .filter(({ attributes }) => attributes["category"] !== "location")
          .map(({ text }) => text);
      const { holder, target } = segments[0] ?? {};
      const state = isUntranslatable(unit)
        ? "untranslatable"
        : (target?.attributes["state"] ?? holder?.attributes["state"]);
      const inlines = own.length
        ? [...own, ...quoted.filter(([token]) => !own.some(([other]) => other === token))]
        : quoted;
      const node = { unit, segments, inlines, isTemplate };
      const spelling = spellingOfUnit(source, key, node);
      sources.push({
        key,
        notes,
        node,
        spelling,
        text: sourceText,
        formerKey: formerKeyOf(unit, key, scheme),
        formerText: readFormerInline(
          source,
          segments.map((segment) => segment.source),
          data,
        ),
        line: source.lineAt((segments[0]?.source ?? unit).start),
        state: state === "untranslatable" ? state : undefined,
      });
      targets.push({
        key,
        notes,
        node,
        spelling,
        state,
        text: targetTexts.some(Boolean) ? targetText : undefined,
        formerKey: formerKeyOf(unit, key, scheme),
        formerText: readFormerInline(
          source,
          segments.map((segment) => segment.target),
          data,
        ),
        line: source.lineAt((target ?? unit).start),
      });
    }
    if (scheme === "mixed") {
      for (const alias of idAliases(sources)) sources.push(alias);
      for (const alias of idAliases(targets)) targets.push(alias);
    }
    tables.push({
      file: element,
      scheme,
      locale,
      channel,
      isSource: isTemplate,
      units: isTemplate ? sources : targets,
    });
    if (!isTemplate)
      implied.push({
        locale: about(element, "source-language", "srcLang"),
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
