import { isChoice } from "../../message/pieces.ts";
import { CATEGORIES } from "../../message/plurals.ts";
import { groupBy } from "../../model/collections.ts";
import { CannotWrite, type FileDocument, type UnitChange } from "../../model/container.ts";
import type { TextSource } from "../../text/source.ts";
import { child, type TreeMember, type TreeNode } from "../tree/node.ts";
import { patchJson } from "./json-patch.ts";
import {
  type AppleMessage,
  type DictionaryPatch,
  type FormPlace,
  printApple,
  type PrintedVariable,
  unchangedForms,
  withKnownPlural,
} from "./print.ts";

/** A text's node is its member of `localizations`. A key that is its own source text has none. */
type CatalogChange = UnitChange<TreeMember>;

/** A string catalog as it was read. */
export interface StringCatalog {
  source: TextSource;
  strings: TreeNode;
  sourceLocale: string;
}

/** The position of the number on which a catalog's plural depends: the first integer, wherever that stands. */
export const countPosition = (form: string): { position: number; isShown: boolean } => {
  const specifiers = form.match(/%(?:\d+\$)?[\d.]*l*[@diufs]/g) ?? [];
  const found = specifiers.findIndex((specifier) => /[diu]$/.test(specifier));
  const index = Math.max(found, 0);
  const position = Number(/(\d+)\$/.exec(specifiers[index] ?? "")?.[1] ?? index + 1) - 1;
  return { position, isShown: found >= 0 };
};

/** The variant that is read of a text which varies by device. */
export const deviceIn = (node: TreeNode | undefined): TreeMember | undefined => {
  const devices = child(child(node, "variations"), "device")?.members;
  return devices?.find(({ name }) => name === "other") ?? devices?.[0];
};

const nested = (names: string[], patch: DictionaryPatch): DictionaryPatch =>
  names.reduceRight((inner, name): DictionaryPatch => new Map([[name, inner]]), patch);

/** Without a text, only the state changes. An empty text is `new`, so Xcode counts it as missing. */
const unitPatch = (text: string | undefined): DictionaryPatch => {
  const unit: DictionaryPatch = new Map([["state", text === "" ? "new" : "translated"]]);
  if (text !== undefined) unit.set("value", text);
  return new Map([["stringUnit", unit]]);
};

/** `holder` is the node that has the plural's `variations` now. */
const pluralPatch = (
  variable: PrintedVariable,
  before: AppleMessage | undefined,
  holder: TreeNode | undefined,
): DictionaryPatch => {
  const old = child(child(holder, "variations"), "plural");
  const unchanged = unchangedForms(variable, before).filter((label) => child(old, label));
  const formPatch = (label: string): DictionaryPatch | undefined => {
    if (!variable.forms.has(label)) return undefined;
    return unitPatch(unchanged.includes(label) ? undefined : variable.forms.get(label));
  };
  return nested(["variations", "plural"], new Map(CATEGORIES.map((label) => [label, formPatch(label)])));
};

/** A whole text may vary by plural if it shows the number, by which Xcode knows the argument. Else it has substitutions. */
const placeFor = ({ parsed, entry }: CatalogChange, old: TreeNode | undefined): FormPlace => {
  const { locale } = parsed!;
  const pieces = withKnownPlural(parsed!.pieces, entry);
  if (pieces.length > 1 || !isChoice(pieces[0]) || child(old, "substitutions")) return "substitutions";
  const [variable, nestedVariable] = printApple(pieces, entry, locale, "variations").variables;
  const { position, isShown } = countPosition(variable?.forms.get("other") ?? "");
  const fits = !nestedVariable && position === variable?.position && (isShown || !!child(old, "variations"));
  return fits ? "variations" : "substitutions";
};

const substitutionsPatch = (
  message: AppleMessage,
  before: AppleMessage | undefined,
  old: TreeNode | undefined,
): DictionaryPatch => {
  const patch: DictionaryPatch = new Map(old?.members.map(({ name }) => [name, undefined]));
  for (const variable of message.variables) {
    const { name, position, valueType } = variable;
    const plural = pluralPatch(variable, before, child(old, name));
    patch.set(name, new Map([["argNum", position + 1], ["formatSpecifier", valueType], ...plural]));
  }
  return patch;
};

/** The patch for one locale of a key. The texts for other devices stay as they are. */
const localizationPatch = (change: CatalogChange, old = change.unit?.node?.value): DictionaryPatch => {
  const device = deviceIn(old);
  if (device) {
    const inner = localizationPatch(change, device.value);
    if (inner.get("substitutions")) throw new CannotWrite("it varies by device; change its plural in Xcode");
    return nested(["variations", "device", device.name], inner);
  }
  const { pieces, before: oldPieces, locale } = change.parsed!;
  const place = placeFor(change, old);
  const message = printApple(pieces, change.entry, locale, place);
  const before = oldPieces && printApple(oldPieces, change.entry, locale, place);
  const [variable] = message.variables;
  if (variable && place === "variations")
    return new Map([["stringUnit", undefined], ...pluralPatch(variable, before, old)]);

  const keepsFormat = message.format === before?.format && child(old, "stringUnit");
  const substitutions = variable && substitutionsPatch(message, before, child(old, "substitutions"));
  return new Map([
    ...unitPatch(keepsFormat ? undefined : message.format),
    ["substitutions", substitutions],
    ["variations", undefined],
  ]);
};

/** The patch for one key, or `undefined` if it is removed in all its locales. */
const keyPatch = (
  { sourceLocale }: StringCatalog,
  old: TreeNode | undefined,
  changes: [CatalogChange, ...CatalogChange[]],
): DictionaryPatch | undefined => {
  const isSource = ({ table }: CatalogChange): boolean => table.locale === sourceLocale;
  const removals = changes.filter(({ parsed }) => !parsed);
  const removed = new Set(removals.map(({ unit }) => unit?.node));
  const isEmptied = (child(old, "localizations")?.members ?? []).every((member) => removed.has(member));
  if (isEmptied && removals.length === changes.length && removals.some(isSource)) return undefined;

  const locales: DictionaryPatch = new Map();
  for (const change of changes) {
    const name = change.unit?.node?.name ?? change.table.locale ?? sourceLocale;
    if (change.parsed) locales.set(name, localizationPatch(change));
    else if (!isSource(change)) locales.set(name, undefined);
  }
  const patch: DictionaryPatch = new Map([["localizations", locales]]);
  if (old) return patch;
  const { notes } = changes[0].entry;
  if (notes?.length) patch.set("comment", notes.join("\n"));
  // Xcode removes any other key that it does not find in the code.
  return patch.set("extractionState", "manual");
};

/** A key that is its own source text keeps that text under its new name. */
const renamePatch = ({ sourceLocale }: StringCatalog, changes: CatalogChange[]): DictionaryPatch => {
  const implied = changes.find(({ unit }) => !unit?.node);
  return implied ? nested(["localizations", sourceLocale], unitPatch(implied.key)) : new Map();
};

/** Makes a string catalog writable. */
export const editableCatalog = (catalog: StringCatalog): Pick<FileDocument<TreeMember>, "vet" | "edit"> => ({
  vet(change) {
    if (change.table.channel) throw new CannotWrite("a string catalog has only one channel");
    if (change.parsed) localizationPatch(change);
  },
  edit(changes) {
    const { source, strings } = catalog;
    const members = new Map(strings.members.map((member) => [member.name, member]));
    const patch: DictionaryPatch = new Map();
    const newNames = new Map<TreeMember, string>();
    for (const [key, ofKey] of groupBy(changes, (change) => change.key)) {
      const member = members.get(key);
      const { newKey } = ofKey[0];
      if (member && newKey) newNames.set(member, newKey);
      patch.set(key, newKey ? renamePatch(catalog, ofKey) : keyPatch(catalog, member?.value, ofKey));
    }
    const { start, end } = strings;
    return source.edit([{ start, end, text: patchJson(source, strings, patch, newNames) }]);
  },
});
