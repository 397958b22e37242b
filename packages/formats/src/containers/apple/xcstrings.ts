import { declaredLocale } from "../../locate/locales.ts";
import type { Container } from "../../model/container.ts";
import type { UnitTable, UnitText } from "../../model/units.ts";
import { FileError } from "../../text/file-error.ts";
import { parseJson } from "../tree/json-tree.ts";
import { child, textsIn, type TreeNode } from "../tree/node.ts";
import { type PluralVariable, withVariables } from "./plurals.ts";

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
  const devices = child(child(node, "variations"), "device");
  if (devices?.members[0]) {
    lost();
    return textOf(child(devices, "other") ?? devices.members[0].value, lost);
  }
  const forms = formsOf(node);
  if (forms) {
    // The plural is on the first integer, wherever that stands.
    const specifiers = (forms.get("other") ?? "").match(/%(?:\d+\$)?[\d.]*l*[@diufs]/g) ?? [];
    const index = Math.max(
      specifiers.findIndex((specifier) => /[diu]$/.test(specifier)),
      0,
    );
    const position = Number(/(\d+)\$/.exec(specifiers[index] ?? "")?.[1] ?? index + 1) - 1;
    return withVariables("%#@count@", new Map([["count", { forms, position, first: 0 }]]));
  }
  const [text, substitutions] = [valueOf(node), child(node, "substitutions")?.members];
  if (text === undefined || !substitutions) return text;
  const variables = substitutions.map(({ name, value }): [string, PluralVariable] => {
    const number = Number(child(value, "argNum")?.text);
    return [name, { forms: formsOf(value) ?? new Map(), position: number ? number - 1 : undefined }];
  });
  return withVariables(text, new Map(variables));
};

/** Xcode's string catalog, which has all locales in one file. */
export const xcstrings: Container = {
  extensions: [".xcstrings"],
  read(input) {
    const source = input.decode();
    const root = parseJson(source);
    const strings = child(root, "strings");
    if (strings?.kind !== "map") throw new FileError('it is no string catalog: "strings" is missing', 1);
    const sourceLocale = declaredLocale(child(root, "sourceLanguage")?.text) ?? "en";
    const tables = new Map<string, UnitTable>([[sourceLocale, { locale: sourceLocale, units: [] }]]);

    for (const { name: key, start, value: entry } of strings.members) {
      const notes = textsIn(child(entry, "comment"));
      const locales = (child(entry, "localizations")?.members ?? []).map((member) => ({
        ...member,
        locale: declaredLocale(member.name) ?? member.name,
      }));
      // Without a source text, the key is that.
      if (!locales.some(({ locale }) => locale === sourceLocale))
        tables.get(sourceLocale)!.units.push({ key, text: key, notes, line: source.lineAt(start) });
      for (const { locale, value, start: at } of locales) {
        const line = source.lineAt(at);
        const lost = (): void =>
          input.report(
            "not-carried-over",
            line,
            "it varies by device, and the text for other devices is used",
            key,
          );
        if (!tables.has(locale)) tables.set(locale, { locale, units: [] });
        tables
          .get(locale)!
          .units.push({ key, line, notes, text: textOf(value, lost), state: stateOf(value) });
      }
    }
    return { tables: [...tables.values()], sourceLocale, syntax: "printf" };
  },
};
