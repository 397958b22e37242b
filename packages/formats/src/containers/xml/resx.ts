import type { XmlElement } from "@rgrove/parse-xml";
import type { Container, FileDocument } from "../../model/container.ts";
import type { TextUnit } from "../../model/units.ts";
import {
  appendElements,
  attribute,
  elementsIn,
  escapeXml,
  parseXmlFile,
  setContent,
  stepOf,
  vetXml,
  type XmlFile,
} from "./parse.ts";

const header = (name: string, value: string): string =>
  `  <resheader name="${name}">\n    <value>${value}</value>\n  </resheader>\n`;

const assembly = (type: string): string =>
  `System.Resources.${type}, System.Windows.Forms, Version=4.0.0.0, Culture=neutral, PublicKeyToken=b77a5c561934e089`;

/** Typed values are sizes and pictures, and `>>` rows are the designer's. */
const isText = ({ attributes: { name, type, mimetype } }: XmlElement): boolean =>
  name !== undefined && !name.startsWith(">>") && !mimetype && (!type || /^System\.String\b/.test(type));

/** Microsoft's tools skip a text with the comment `{Locked}`, and ResXManager one with `@Invariant`. */
const isLocked = (node: XmlElement): boolean =>
  elementsIn(node, "comment").some(({ text }) => /\{Locked\}|@Invariant\b/i.test(text));

/** The texts of a ResX file, and how to edit them. */
export const resxDocument = ({ root, source }: XmlFile): FileDocument<XmlElement> => ({
  syntax: "dotnet",
  isNeutral: true,
  tables: [
    {
      units: elementsIn(root, "data")
        .filter(isText)
        .map((node): TextUnit<XmlElement> => ({
          key: node.attributes["name"]!,
          text: elementsIn(node, "value")[0]?.text ?? node.text.trim(),
          notes: elementsIn(node, "comment").flatMap(({ text }) => text || []),
          state: isLocked(node) ? "untranslatable" : undefined,
          line: source.lineAt(node.start),
          node,
        })),
    },
  ],
  vet: vetXml,
  edit(changes) {
    const step = stepOf(source);
    const added = changes.flatMap(({ unit, key, text, entry: { notes } }) =>
      unit
        ? []
        : [
            `<data${attribute("name", key, source)} xml:space="preserve">`,
            `${step}<value>${escapeXml(text as string, source)}</value>`,
            ...(notes?.length ? [`${step}<comment>${escapeXml(notes.join("\n"), source)}</comment>`] : []),
            "</data>",
          ],
    );
    const edits = changes.flatMap(({ unit, text }) => {
      if (!unit) return [];
      if (text === undefined) return source.removal(unit.node!);
      return setContent(
        source,
        elementsIn(unit.node, "value")[0] ?? unit.node!,
        escapeXml(text as string, source),
      );
    });
    return source.edit([...edits, ...appendElements(source, root, added)]);
  },
});

/** .NET's ResX. */
export const resx: Container = {
  extensions: [".resx", ".resw"],
  blank: () =>
    `<?xml version="1.0" encoding="utf-8"?>\n<root>\n${header("resmimetype", "text/microsoft-resx")}${header("version", "2.0")}` +
    `${header("reader", assembly("ResXResourceReader"))}${header("writer", assembly("ResXResourceWriter"))}</root>\n`,
  read: (input) => resxDocument(parseXmlFile(input, "root")),
};
