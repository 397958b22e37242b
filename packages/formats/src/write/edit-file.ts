import { CannotWrite } from "../model/container.ts";
import { createProblem } from "../model/problems.ts";
import type { Problem, ProblemCode, Settings } from "../model/types.ts";
import type { UnitTable } from "../model/units.ts";
import type { Assembly } from "../read/assembly.ts";
import type { LocatedFile } from "../read/parse-file.ts";
import { createSheet, type MessageSheet } from "../read/sheet.ts";
import { encodingFault, vetGuessedEncoding } from "./encodings.ts";
import { withSourceBreaks } from "./line-breaks.ts";
import { looseWarnings } from "./loose-warnings.ts";
import { type MessageEdit, sheetFor, type WriteResult } from "./message-edit.ts";
import { ReadBack } from "./read-back.ts";
import { changesFor, type PlannedEdit } from "./unit-changes.ts";

/** A sheet for a locale or channel that a file does not have yet, such as a new column of a spreadsheet. */
const newSheet = (
  file: LocatedFile,
  sheets: MessageSheet[],
  { locale, channel }: MessageEdit,
  settings: Settings,
): MessageSheet => {
  if (!file.document?.takesTables)
    throw new CannotWrite(`the file has no place for ${locale} in the channel ${channel}`);
  // Within the file, the channel is named as its other tables name it. The file's own channel has no name there.
  const ownChannel = sheets.find(({ table }) => !table.channel)?.channel ?? file.reading.channel;
  const sibling = sheets.find((sheet) => sheet.channel === channel);
  const table: UnitTable = { locale, channel, units: [] };
  if (sibling) table.channel = sibling.table.channel;
  else if (channel === ownChannel) table.channel = undefined;
  return createSheet({ file, table, locale, channel }, sheets[0]?.syntax ?? settings.syntax ?? "icu");
};

/**
 * Makes these edits in one file, and changes nothing else in it. An edit that cannot be written, or that does not read
 * back as it was meant, is left out and reported.
 */
export const editFile = (
  assembly: Assembly,
  file: LocatedFile,
  edits: MessageEdit[],
  isAlone: boolean,
): WriteResult => {
  const { document } = file;
  const sheets = assembly.sheets.filter((sheet) => sheet.file === file);
  const problems: Problem[] = [];

  const report = (edit: MessageEdit, code: ProblemCode, message: string): void => {
    const { locale, channel, key } = edit;
    const line = sheetFor(sheets, edit)?.items.get(key)?.units[0].line;
    problems.push(createProblem(code, { file: file.path, line, locale, channel, key }, message));
  };
  const refuse = (edit: MessageEdit, reason: string): void =>
    report(edit, "cannot-write", `it is not written: ${reason}`);

  if (!document?.edit) {
    for (const edit of edits) refuse(edit, document ? "this format is only read" : "the file cannot be read");
    return { bytes: file.bytes, problems };
  }

  const planned = new Map<MessageEdit, PlannedEdit>();
  for (const edit of edits) {
    try {
      const sheet = sheetFor(sheets, edit) ?? newSheet(file, sheets, edit, assembly.settings);
      if (!sheets.includes(sheet)) sheets.push(sheet);
      const fitted = withSourceBreaks(edit, sheet, isAlone);
      const plan = changesFor(assembly, sheet, fitted);
      vetGuessedEncoding(plan.changes, file, sheet.locale ?? assembly.sourceLocale);
      planned.set(fitted, plan);
    } catch (error) {
      if (!(error instanceof CannotWrite)) throw error;
      refuse(edit, error.message);
    }
  }

  /** Finds the edits that make the file invalid by trying each half alone. Returns whether it has found any. */
  const refuseBreakingEdits = (): boolean => {
    const all = [...planned.keys()];
    if (all.length < 2) return false;
    const middle = all.length >> 1;
    const errors = [all.slice(0, middle), all.slice(middle)]
      .flatMap((half) => editFile(assembly, file, half, isAlone).problems)
      .filter(({ code }) => code === "cannot-write");
    for (const edit of all) {
      const error = errors.find(
        ({ locale, channel, key }) => key === edit.key && locale === edit.locale && channel === edit.channel,
      );
      if (!error) continue;
      problems.push(error);
      planned.delete(edit);
    }
    return planned.size < all.length;
  };

  // Each round starts from the original file, without the edits that have failed so far.
  while ([...planned.values()].some(({ changes }) => changes.length > 0)) {
    const bytes = document.edit([...planned.values()].flatMap(({ changes }) => changes));
    const readBack = new ReadBack(assembly, sheets[0]!, bytes, isAlone);
    if (!readBack.isValid && refuseBreakingEdits()) continue;
    const outcomes = [...planned.keys()].map((edit) => readBack.outcomeOf(edit));

    const failures = outcomes.filter(({ likeness }) => likeness === "different");
    for (const failure of failures) {
      planned.delete(failure.edit);
      refuse(failure.edit, encodingFault(failure.edit, file, failure.message) ?? readBack.explain(failure));
    }
    if (failures.length) continue;

    for (const [edit, { warnings }] of planned) {
      for (const warning of warnings) report(edit, "not-carried-over", warning);
    }
    for (const { edit, warning } of looseWarnings(outcomes, assembly.sourceLocale))
      report(edit, "not-carried-over", warning);
    return { bytes, problems: [...problems, ...readBack.syntaxProblems()] };
  }
  return { bytes: file.bytes, problems };
};
