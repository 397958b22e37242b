import { faultOf } from "@verbind/core/internal";
import { compare } from "../message/compare.ts";
import { CannotWrite, type FileConventions, type UnitChange } from "../model/container.ts";
import type { Entry, Problem, Syntax } from "../model/types.ts";
import { textsOf, type WrittenText } from "../model/units.ts";
import { assemble, type Assembly, type MessageSheet } from "../read/assembly.ts";
import { type LocatedFile, withBytes } from "../read/placement.ts";
import { catalogOfSheet } from "../read/sheet-catalog.ts";
import { toMessage } from "../read/to-icu.ts";
import { fromIcu, type Part, type PrintTarget } from "./from-icu.ts";
import type { SpelledMessage } from "./restore-references.ts";

/** One message to set in a file or, without `message`, to remove. */
export interface MessageEdit {
  locale: string | undefined;
  channel: string;
  key: string;
  message: string | undefined;
  /** The notes and state for a new entry, and what the source locale says of the key. */
  entry?: Entry | undefined;
  habits?: FileConventions | undefined;
  /** The key that the message has had in this file, if it is moving. */
  formerKey?: string | undefined;
  /** The references to give it where they fit, as the file spells them. By default, those that it has now. */
  references?: string[] | undefined;
  /** What is to be written, if that has references. It must read back as `message`. */
  spelled?: SpelledMessage | undefined;
}

export interface WriteResult {
  bytes: Uint8Array;
  /** An error means that its message was not written, and a warning that it shows somewhat otherwise. */
  problems: Problem[];
}

export const sheetFor = (
  sheets: MessageSheet[],
  { locale, channel }: Pick<MessageEdit, "locale" | "channel">,
): MessageSheet | undefined =>
  sheets.find((sheet) => !sheet.table.isImplied && sheet.locale === locale && sheet.channel === channel);

/** The source's text for a file that quotes it. Its forms are those of the source locale. */
const sourceText = (
  key: string,
  target: PrintTarget,
  sourceLocale: string,
  isNumbered: boolean,
): WrittenText | undefined => {
  const { source } = target.entry;
  if (source === undefined || faultOf(source)) return undefined;
  const document = { ...target.file.document!, plurals: isNumbered ? ("categories" as const) : undefined };
  try {
    return fromIcu(key, source, { ...target, locale: sourceLocale, file: { ...target.file, document } }).at(
      -1,
    )!.text;
  } catch {
    return undefined;
  }
};

const isSame = (a: WrittenText, b: UnitChange["unit"]): boolean => typeof a === "string" && a === b?.text;

/** The changes to a file's texts that make one edit. */
const changesFor = (
  assembly: Assembly,
  sheet: MessageSheet,
  { key, message, entry: given, habits, spelled }: MessageEdit,
): UnitChange[] => {
  const { table, file, syntax } = sheet;
  const item = sheet.items.get(key);
  const known = item && { ...item.units[0]!.spelling, ...assembly.read(sheet, item).spelling };
  const entry = { ...given, spelling: { ...given?.spelling, ...known, ...spelled?.spelling } };
  const fault = message && faultOf(message);
  if (fault && syntax !== "icu") throw new CannotWrite(`it is not valid ICU: ${fault}`);

  const target: PrintTarget = {
    syntax,
    file,
    item,
    entry,
    locale: sheet.locale ?? assembly.sourceLocale,
    settings: assembly.settings,
  };
  const parts: Part[] =
    message === undefined
      ? []
      : fault
        ? [{ key, text: message }]
        : fromIcu(key, spelled?.message ?? message, target);
  const kept = new Set(parts.map((part) => part.key));
  const changes = [
    // A key that is repeated goes with all its texts.
    ...(message === undefined && sheet.units.size < table.units.length
      ? table.units.filter((unit) => unit.key === key && !item?.units.includes(unit))
      : []),
    // i18next's bare key stays beside its forms, for calls without a count.
    ...(item?.units ?? []).filter(
      (unit) => !kept.has(unit.key) && !(item!.shape === "suffix" && unit.key === key && parts[0]),
    ),
  ].map((unit): UnitChange => ({ table, key: unit.key, unit, text: undefined, entry }));

  for (const { key: name, text, label } of parts) {
    const unit = sheet.units.get(name)?.units[0];
    if (unit && !item?.units.includes(unit)) throw new CannotWrite(`the key "${name}" is taken`);
    // A form that the file has done without stays out while it says what is shown in its place: `other`, or else the last.
    const standIn = parts.at(name === parts.at(-1)!.key ? -2 : -1);
    const isNeedless = !unit && !!item?.forms && standIn?.text === text && sheet.units.has(standIn.key);
    if (isSame(text, unit) || isNeedless) continue;
    const source =
      file.document!.quotesSource && !unit
        ? sourceText(key, target, assembly.sourceLocale, typeof text !== "string")
        : undefined;
    changes.push({ table, key: name, unit, text, label, entry, source, habits });
  }
  for (const change of changes) {
    if (textsOf(change.text).some((text) => /\0|\p{Cs}/u.test(text)))
      throw new CannotWrite("it has a zero character or half of a surrogate pair");
    file.document!.vet?.(change);
  }
  return changes;
};

/**
 * A file with these edits, and nothing else changed. The result is read back, and an edit that does not come back as
 * it was meant is left out and reported. So a container has to know how to write, but not what it cannot hold.
 */
export const editFile = (
  assembly: Assembly,
  file: LocatedFile,
  edits: MessageEdit[],
  isAlone = false,
): WriteResult => {
  const { document, path } = file;
  const sheets = assembly.sheets.filter((sheet) => sheet.file === file);
  const problems: Problem[] = [];
  const report = (
    { locale, channel, key }: MessageEdit,
    code: "cannot-write" | "not-carried-over",
    message: string,
  ): void => {
    const line = sheetFor(sheets, { locale, channel })?.items.get(key)?.units[0]!.line;
    problems.push({
      code,
      severity: code === "cannot-write" ? "error" : "warning",
      file: path,
      line,
      locale,
      channel,
      key,
      message,
    });
  };

  const sheetOf = (edit: MessageEdit): MessageSheet => {
    if (!document?.edit)
      throw new CannotWrite(document ? "this format is only read" : "the file cannot be read");
    const known = sheetFor(sheets, edit);
    if (known) return known;
    if (!document.takesTables)
      throw new CannotWrite(`the file has no place for ${edit.locale} in the channel ${edit.channel}`);
    const { locale, channel } = edit;
    const syntax: Syntax = sheets[0]?.syntax ?? assembly.settings.syntax ?? "icu";
    const isOwn = channel === (sheets.find(({ table }) => !table.channel)?.channel ?? file.reading.channel);
    const sibling = sheets.find((sheet) => sheet.channel === channel);
    const table = {
      locale,
      channel: sibling ? sibling.table.channel : isOwn ? undefined : channel,
      units: [],
    };
    return sheets[
      sheets.push({ file, table, locale, channel, syntax, units: new Map(), items: new Map() }) - 1
    ]!;
  };

  const planned = new Map<MessageEdit, UnitChange[]>();
  for (const edit of edits) {
    try {
      planned.set(edit, changesFor(assembly, sheetOf(edit), edit));
    } catch (error) {
      if (!(error instanceof CannotWrite)) throw error;
      report(edit, "cannot-write", `it is not written: ${error.message}`);
    }
  }

  for (;;) {
    const changes = [...planned.values()].flat();
    if (!changes.length) return { bytes: file.bytes, problems };
    const bytes = document!.edit!(changes);
    const next = withBytes(file, bytes);
    const files = assembly.files.map((other) => (other === file ? next : other));
    const settings = { ...assembly.settings, sourceLocale: assembly.sourceLocale };
    const after = assemble(files, { ...settings, syntax: sheets[0]!.syntax }, isAlone);
    const afterSheets = after.sheets.filter((sheet) => sheet.file === next);
    const catalogs = new Map(afterSheets.map((sheet) => [sheet, catalogOfSheet(after, sheet).messages]));

    const loose: [MessageEdit, string][] = [];
    const before = planned.size;
    for (const edit of [...planned.keys()]) {
      const messages = catalogs.get(sheetFor(afterSheets, edit)!) ?? {};
      const read = Object.hasOwn(messages, edit.key) ? messages[edit.key] : undefined;
      // Many formats have no empty text, but only none.
      const likeness =
        !read || !edit.message
          ? !read === !edit.message && next.document
            ? "same"
            : "different"
          : compare(edit.message, read, edit.locale ?? after.sourceLocale);
      if (likeness === "loose") loose.push([edit, read!]);
      if (likeness !== "different") continue;
      planned.delete(edit);
      const cause = next.document
        ? read === undefined
          ? "the format cannot hold its key or text"
          : `it would read back as ${JSON.stringify(read)}`
        : `the file would be invalid (${next.problems.at(-1)!.message})`;
      report(edit, "cannot-write", `it is not written: ${cause}`);
    }
    if (planned.size < before) continue;

    for (const [edit, read] of loose)
      report(
        edit,
        "not-carried-over",
        `the format has no place for a name or style of its arguments; it reads back as ${JSON.stringify(read)}`,
      );
    const judged = assembly.settings.syntax
      ? undefined
      : assemble(files, settings, isAlone).sheets.find((sheet) => sheet.file === next);
    if (judged && judged.syntax !== sheets[0]!.syntax && showsOtherwise(after, afterSheets, judged.syntax)) {
      const message = `its content now looks like ${judged.syntax}; read it with the syntax ${sheets[0]!.syntax}`;
      problems.push({ code: "not-carried-over", severity: "warning", file: path, message });
    }
    return { bytes, problems };
  }
};

/** Whether any message of these sheets would show otherwise in another syntax. */
const showsOtherwise = (assembly: Assembly, sheets: MessageSheet[], syntax: Syntax): boolean =>
  sheets.some((sheet) =>
    [...sheet.items.values()].some((item) => {
      const [own, other] = [sheet, { ...sheet, syntax }].map((version) =>
        toMessage(assembly.read(version, item).pieces ?? [], version.syntax),
      );
      return compare(own!, other!, sheet.locale ?? assembly.sourceLocale) !== "same";
    }),
  );
