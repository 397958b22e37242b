import type { XmlElement } from "@rgrove/parse-xml";
import { declaredLocale } from "../../locate/locales.ts";
import type { ContainerInput, FileDocument } from "../../model/container.ts";
import type { TextUnit } from "../../model/units.ts";
import { commentedElements, elementsIn, type XmlFile } from "./parse.ts";
import { editablePlainXml, LOCALE_ATTRIBUTES } from "./plain-edit.ts";
import { entriesDocument } from "./plain-entries.ts";
import { isGroup, keyNameOf, textIn } from "./plain-text.ts";

/** Whether it is an `I18N.xml`. That holds all locales, so an empty one has none in its path. */
const hasEntries = (root: XmlElement, { locale }: ContainerInput): boolean => {
  if (root.name !== "I18N") return false;
  return elementsIn(root)[0] ? ["Entry", "Context"].some((name) => elementsIn(root, name)[0]) : !locale;
};

/** Any root, whose children are `<key>text</key>`, `<key value="text"/>` or `<any key="...">`. */
export const plainXmlDocument = (file: XmlFile, input: ContainerInput): FileDocument => {
  const { root, source } = file;
  if (hasEntries(root, input)) {
    const contexts = source.text.split("<Context").length;
    input.spend((contexts * source.text.length) / 4);
    return entriesDocument(file);
  }
  const units: TextUnit<XmlElement>[] = [];
  const groups = new Map<string, XmlElement>();
  const walk = (parent: XmlElement, prefix: string): void => {
    for (const [node, notes] of commentedElements(parent)) {
      const key = prefix + keyNameOf(node);
      input.spend(key.length);
      if (isGroup(node)) {
        groups.set(key, node);
        walk(node, `${key}.`);
      } else units.push({ key, text: textIn(source, node), notes, line: source.lineAt(node.start), node });
    }
  };
  walk(root, "");
  const said = LOCALE_ATTRIBUTES.map((name) => root.attributes[name]).find(Boolean);
  return {
    tables: [{ units, locale: input.locale ? undefined : declaredLocale(said) }],
    leaning: "dotnet",
    ...editablePlainXml(file, units, groups),
  };
};
