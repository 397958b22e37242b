import { declaredLocale } from "../../locate/locales.ts";
import type { Container } from "../../model/container.ts";
import type { UnitTable, UnitText } from "../../model/units.ts";
import { FileError } from "../../text/file-error.ts";
import { parseJson } from "../tree/json-tree.ts";
import { child, textsIn, type TreeMember, type TreeNode } from "../tree/node.ts";
import { type PluralVariable, withVariables } from "./plurals.ts";
import { countPosition, deviceIn, editableCatalog } from "./xcstrings-edit.ts";

const valueOf = (node: TreeNode | undefined): string | undefined =>
  child(child(node, "stringUnit"), "value")?.text;

const formsOf = (node: TreeNode): Map<string, string> | undefined => {
  const forms = child(child(node, "variations"), "plural")?.members;
  return forms && new Map(forms.map(({ name, value }) => [name, valueOf(value) ?? ""]));
};

/** The review state of a text, or that of the form which is furthest from done. */
const stateOf = (node: TreeNode): string | undefined => {
  const states = node.members.flatMap(
    ({ name, value }) => (name === "state" ? value.text : stateOf(value)) ?? [],
  );
  return states.find((state) => state !== "translated") ?? states[0];
};

const textOf = (node: TreeNode, lost: () => void): UnitText | undefined => {
  const device = deviceIn(node);
  if (device) {
    lost();
    return textOf(device.value, lost);
  }
  const forms = formsOf(node);
  if (forms) {
    const { position } = countPosition(forms.get("other") ?? "");
    return withVariables("%#@count@", new Map([["count", { forms, position, first: 0 }]]));
  }
  const [text, substitutions] = [valueOf(node), child(node, "substitutions")?.members];
  if (text === undefined || !substitutions) return text;
  const variables = substitutions.map(({ name, value }): [string, PluralVariable] => {
    const number = Number(child(value, "argNum")?.text);
    const valueType = child(value, "formatSpecifier")?.text;
    return [
      name,
      { forms: formsOf(value) ?? new Map(), position: number ? number - 1 : undefined, valueType },
    ];
  });
  return withVariables(text, new Map(variables));
};

/** Why nobody has to translate a key: it is marked so, or Xcode no longer finds it in the code. */
const exemptionOf = (entry: TreeNode): string | undefined => {
  if (child(entry, "shouldTranslate")?.text === "false") return "untranslatable";
  return child(entry, "extractionState")?.text === "stale" ? "stale" : undefined;
};

/** Xcode's string catalog, which has all locales in one file. */
export const xcstrings: Container = {
  extensions: [".xcstrings"],
  blank: ({ sourceLocale }) =>
    `{\n  "sourceLanguage" : "${sourceLocale}",\n  "strings" : {\n\n  },\n  "version" : "1.0"\n}`,
  read(input) {
    const source = input.decode();
    const root = parseJson(source);
    const strings = child(root, "strings");
    if (strings?.kind !== "map") throw new FileError('it is no string catalog: "strings" is missing', 1);
    const sourceLocale = declaredLocale(child(root, "sourceLanguage")?.text) ?? "en";
    const tables = new Map<string, UnitTable<TreeMember>>([
      [sourceLocale, { locale: sourceLocale, units: [] }],
    ]);

    for (const { name: key, start, value: entry } of strings.members) {
      const notes = textsIn(child(entry, "comment"));
      const exemption = exemptionOf(entry);
      const locales = (child(entry, "localizations")?.members ?? []).map((member) => ({
        node: member,
        locale: declaredLocale(member.name) ?? member.name,
      }));
      // Without a source text, the key is that.
      if (!locales.some(({ locale }) => locale === sourceLocale))
        tables
          .get(sourceLocale)!
          .units.push({ key, text: key, notes, line: source.lineAt(start), state: exemption });
      for (const { locale, node } of locales) {
        const line = source.lineAt(node.start);
        const state = (locale === sourceLocale ? exemption : undefined) ?? stateOf(node.value);
        const lost = (): void =>
          input.report(
            "not-carried-over",
            line,
            "it varies by device, and the text for other devices is used",
            key,
          );
        if (!tables.has(locale)) tables.set(locale, { locale, units: [] });
        tables.get(locale)!.units.push({ key, line, notes, text: textOf(node.value, lost), state, node });
      }
    }
    return {
      tables: [...tables.values()],
      sourceLocale,
      syntax: "printf",
      takesTables: true,
      printsMessages: true,
      ...editableCatalog({ source, strings, sourceLocale }),
    };
  },
};
