// Turns the edit of one message into changes to the units of a file. A plural can be several units.
import { faultOf, parseMessage } from "@verbind/core/internal";
import { CannotWrite, type UnitChange } from "../model/container.ts";
import { textsOf, type TextUnit, type WrittenText } from "../model/units.ts";
import type { Assembly } from "../read/assembly.ts";
import type { LocatedFile } from "../read/parse-file.ts";
import { hasRepeatedKeys, type MessageSheet } from "../read/sheet.ts";
import { fromIcu, type PrintedUnit } from "./from-icu.ts";
import type { MessageEdit } from "./message-edit.ts";
import type { PrintTarget } from "./print-form.ts";
import { hiddenForms, unusedUnits } from "./unused-forms.ts";

/** The source locale's text, for a file that quotes it. It has the plural forms of the source locale. */
const sourceTextFor = (
  { key, text }: PrintedUnit,
  target: PrintTarget,
  sourceLocale: string,
): WrittenText | undefined => {
  const { source } = target.entry;
  if (source === undefined || faultOf(source)) return undefined;
  const plurals = typeof text === "string" ? undefined : "categories";
  try {
    return fromIcu(key, source, { ...target, locale: sourceLocale, plurals }).at(-1)?.text;
  } catch {
    return undefined;
  }
};

/** The units that the message is to have. An invalid message is written as it is, but only to a file in ICU. */
const printUnits = ({ key, message, spelled }: MessageEdit, target: PrintTarget): PrintedUnit[] => {
  if (message === undefined) return [];
  const fault = message && faultOf(message);
  if (!fault) return fromIcu(key, spelled?.message ?? message, target);
  if (target.syntax !== "icu") throw new CannotWrite(`it is not valid ICU: ${fault}`);
  return [{ key, text: message }];
};

/** The units that the message has now and will no longer have. */
const obsoleteUnits = (
  sheet: MessageSheet,
  { key, message }: MessageEdit,
  printed: PrintedUnit[],
  target: PrintTarget,
): TextUnit[] => {
  const item = sheet.items.get(key);
  const units: TextUnit[] = item?.units ?? [];
  const kept = new Set(printed.map((unit) => unit.key));
  // i18next's bare key stays beside its forms, for calls without a count.
  if (item?.shape === "suffix" && printed.length) kept.add(key);
  const staysPlural = printed.some((unit) => unit.key !== key);
  if (staysPlural) for (const unit of unusedUnits(target)) kept.add(unit.key);
  // Without i18next, the app picks a form's key itself, and may pick one that the language's rules never do.
  if (item?.shape === "suffix" && sheet.syntax !== "i18next" && staysPlural)
    for (const [label, form] of item.forms ?? []) if (label !== "zero") kept.add(form.key);
  const obsolete = units.filter((unit) => !kept.has(unit.key));
  if (message !== undefined || !hasRepeatedKeys(sheet)) return obsolete;
  // A key that is repeated is removed with all its texts.
  const repeats = sheet.table.units.filter((unit) => unit.key === key && !units.includes(unit));
  return [...repeats, ...obsolete];
};

/** A form that the file has done without stays out, as long as it equals the form that is shown in its place. */
const isRedundantForm = (form: PrintedUnit, forms: PrintedUnit[], sheet: MessageSheet): boolean => {
  // That is `other`, which comes last. For `other` itself, it is the form before it.
  const standIn = forms.at(form.key === forms.at(-1)?.key ? -2 : -1);
  return standIn?.text === form.text && sheet.ungrouped.has(standIn.key);
};

const vetChange = (change: UnitChange, { document }: LocatedFile): void => {
  if (textsOf(change.text).some((text) => /\0|\p{Cs}/u.test(text)))
    throw new CannotWrite("it has a zero character or half of a surrogate pair");
  document?.vet?.(change);
};

/** A warning if the edit replaces forms that its message did not show. */
const lossOfForms = (printed: PrintedUnit[], target: PrintTarget): string[] => {
  const hidden = hiddenForms(target);
  const [text] = textsOf(printed[0]?.text);
  if (!text || hidden.every((form) => text.includes(form))) return [];
  return [`it is no longer a plural, so its forms after the third are gone too: ${hidden.join(" | ")}`];
};

/** What carries out one edit. */
export interface PlannedEdit {
  changes: UnitChange[];
  /** What to tell the user if the changes are made. */
  warnings: string[];
}

/** The change for a container that prints messages itself. */
const parsedChange = (
  assembly: Assembly,
  sheet: MessageSheet,
  message: string,
  { key, spelled }: MessageEdit,
  { item, entry, locale }: PrintTarget,
): UnitChange => {
  const fault = faultOf(message);
  if (fault) throw new CannotWrite(`it is not valid ICU: ${fault}`);
  const pieces = parseMessage(spelled?.message ?? message);
  const parsed = { pieces, before: item && assembly.read(sheet, item).pieces, locale };
  const change = { table: sheet.table, key, unit: item?.units[0], text: message, parsed, entry };
  vetChange(change, sheet.file);
  return change;
};

/** The changes that carry out one edit. Throws `CannotWrite` if the file plainly has no place for the message. */
export const changesFor = (assembly: Assembly, sheet: MessageSheet, edit: MessageEdit): PlannedEdit => {
  const { table, file } = sheet;
  const { settings, sourceLocale } = assembly;
  const item = sheet.items.get(edit.key);
  const currentSpelling = item && { ...item.units[0].spelling, ...assembly.read(sheet, item).spelling };
  const spelling = { ...edit.entry?.spelling, ...currentSpelling, ...edit.spelled?.spelling };
  const entry = { ...edit.entry, spelling };
  const locale = sheet.locale ?? sourceLocale;
  const ownSyntax = item ? item.units[0].syntax : file.document?.syntaxOfNew?.(edit.key, entry);
  const target: PrintTarget = {
    syntax: ownSyntax ?? sheet.syntax,
    file,
    plurals: file.document?.plurals,
    locale,
    settings,
    item,
    entry,
  };
  if (file.document?.printsMessages && edit.message !== undefined)
    return { changes: [parsedChange(assembly, sheet, edit.message, edit, target)], warnings: [] };
  const printed = printUnits(edit, target);

  const changes = obsoleteUnits(sheet, edit, printed, target).map((unit): UnitChange => ({
    table,
    key: unit.key,
    unit,
    text: undefined,
    entry,
  }));
  for (const next of printed) {
    const unit = sheet.ungrouped.get(next.key)?.units[0];
    if (unit && !item?.units.includes(unit)) throw new CannotWrite(`the key "${next.key}" is taken`);
    if (unit && unit.text === next.text) continue;
    if (!unit && item?.forms && isRedundantForm(next, printed, sheet)) continue;
    const needsSource = !unit && file.document?.quotesSource;
    const source = needsSource ? sourceTextFor({ ...next, key: edit.key }, target, sourceLocale) : undefined;
    changes.push({ ...next, table, unit, entry, source, conventions: edit.habits });
  }
  for (const change of changes) vetChange(change, file);
  const objections = changes.flatMap((change) => file.document?.objection?.(change) ?? []);
  return { changes, warnings: [...objections, ...lossOfForms(printed, target)] };
};
