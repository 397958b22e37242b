import type { XmlElement } from "@rgrove/parse-xml";
import { declaredLocale } from "../../locate/locales.ts";
import type { ContainerInput, FileDocument } from "../../model/container.ts";
import type { TextUnit, UnitTable } from "../../model/units.ts";
import type { TextSource } from "../../text/source.ts";
import { commentedElements, contentOf, elementsIn, isElement, localName, type XmlFile } from "./parse.ts";

/** `<I18N><Entry><Key>` with `<Value lang>`. The key is also the source text, and a `<Context>` is a channel. */
const readEntries = ({ root, source }: XmlFile): FileDocument => {
  const tables = new Map<string, UnitTable>();
  const add = (locale: string | undefined, channel: string, unit: TextUnit): void => {
    const id = `${locale} ${channel}`;
    if (!tables.has(id))
      tables.set(id, { locale, channel: channel || undefined, isSource: !locale, units: [] });
    tables.get(id)!.units.push(unit);
  };
  /** A context also has the entries of those around it. `entries` are those, by key and locale. */
  const walk = (
    context: XmlElement,
    channel: string,
    outer: Map<string, [string | undefined, TextUnit]>,
  ): void => {
    const entries = new Map(outer);
    for (const entry of elementsIn(context, "Entry")) {
      const [[name, notes] = []] = commentedElements(entry).filter(([{ name: tag }]) => tag === "Key");
      if (!name) throw source.fault(entry.start, "an <Entry> has no <Key>");
      const unescape = (text: string): string =>
        text.replace(
          /\\([nrt\\])/g,
          (_, letter: string) => ({ n: "\n", r: "\r", t: "\t" })[letter] ?? letter,
        );
      const key = unescape(name.text);
      entries.set(` ${key}`, [undefined, { key, text: key, notes, line: source.lineAt(name.start) }]);
      for (const value of elementsIn(entry, "Value")) {
        const locale = declaredLocale(value.attributes["lang"]);
        if (!locale) throw source.fault(value.start, "a <Value> names no language in lang");
        entries.set(`${locale} ${key}`, [
          locale,
          { key, text: unescape(value.text), notes, line: source.lineAt(value.start) },
        ]);
      }
    }
    for (const [locale, unit] of entries.values()) add(locale, channel, unit);
    for (const inner of elementsIn(context, "Context")) {
      walk(inner, [channel, inner.attributes["id"]?.replaceAll(".", "/")].filter(Boolean).join("/"), entries);
    }
  };
  walk(root, "", new Map());
  return { tables: [...tables.values()], syntax: "dotnet" };
};

const attributesOf = ({ attributes }: XmlElement): Record<string, string> =>
  Object.keys(attributes).length
    ? Object.fromEntries(Object.entries(attributes).map(([name, value]) => [name.toLowerCase(), value]))
    : attributes;

/** The content of an element with markup, which stays as it is typed. */
const markupIn = (source: TextSource, element: XmlElement): string => {
  const { start, end } = contentOf(source, element);
  return source.text
    .slice(start, end)
    .replace(/&(amp|quot|apos);/g, (_, name: string) => ({ amp: "&", quot: '"' })[name] ?? "'");
};

/** Any root, whose children are `<key>text</key>`, `<key value="text"/>` or `<any key="...">`. */
export const plainXmlDocument = (file: XmlFile, input: ContainerInput): FileDocument => {
  const { root, source } = file;
  if (root.name === "I18N" && ["Entry", "Context"].some((name) => elementsIn(root, name)[0])) {
    const contexts = source.text.split("<Context").length;
    input.spend((contexts * source.text.length) / 4);
    return readEntries(file);
  }
  const units: TextUnit[] = [];
  const walk = (parent: XmlElement, prefix: string): void => {
    for (const [element, notes] of commentedElements(parent)) {
      const attributes = attributesOf(element);
      const key =
        prefix +
        (attributes["x:key"] ??
          attributes["key"] ??
          attributes["name"] ??
          attributes["id"] ??
          localName(element));
      input.spend(key.length);
      const hasText = element.children.some(
        (node) => node.type === "text" && "text" in node && node.text.trim(),
      );
      const hasElements = element.children.some(isElement);
      if (hasElements && !hasText) {
        walk(element, `${key}.`);
        continue;
      }
      const content = hasElements ? markupIn(source, element) : element.text;
      const isIndented = /^\s*\n/.test(content) && attributes["xml:space"] !== "preserve";
      const text = attributes["value"] ?? (isIndented ? content.trim().replace(/\n[ \t]+/g, "\n") : content);
      units.push({ key, text, notes, line: source.lineAt(element.start) });
    }
  };
  walk(root, "");
  const said = ["xml:lang", "lang", "locale", "language", "culture"]
    .map((name) => root.attributes[name])
    .find(Boolean);
  return { tables: [{ units, locale: input.locale ? undefined : declaredLocale(said) }], leaning: "dotnet" };
};
