// Every file is read again after it has been edited. So a container has to know how to write, but not what it cannot hold.
import { distinct, lineage, own } from "@verbind/core/internal";
import { compare, type Likeness } from "../message/compare.ts";
import type { MessageItem } from "../model/items.ts";
import { createProblem } from "../model/problems.ts";
import type { Problem, Syntax } from "../model/types.ts";
import { assemble, type Assembly } from "../read/assembly.ts";
import { type LocatedFile, withBytes } from "../read/parse-file.ts";
import type { MessageSheet } from "../read/sheet.ts";
import { catalogOfSheet } from "../read/sheet-catalog.ts";
import { toMessage } from "../read/to-icu.ts";
import { detectSyntaxes } from "../syntax/detect.ts";
import { type MessageEdit, sheetFor } from "./message-edit.ts";

/** What has become of one edit. */
export interface EditOutcome {
  edit: MessageEdit;
  likeness: Likeness;
  /** The message as the edited file has it. */
  message: string | undefined;
}

/**
 * The files that bear on how a sheet's file is read: those of its channels, which decide what is a plural, and those
 * in which its references are looked up. To read a large project again for each file would take minutes.
 */
const filesAround = ({ files, sheets, sourceLocale }: Assembly, sheet: MessageSheet): LocatedFile[] => {
  const inFile = [sheet, ...sheets.filter(({ file }) => file === sheet.file)];
  const all = distinct(sheets.map(({ locale = sourceLocale }) => locale));
  const chains = inFile.flatMap(({ locale = sourceLocale }) => lineage(locale, all));
  const locales = new Set([sourceLocale, ...chains]);
  const channels = new Set(inFile.map(({ channel }) => channel));
  const around = sheets.filter(
    ({ locale = sourceLocale, channel }) => locales.has(locale) || channels.has(channel),
  );
  const wanted = new Set([sheet, ...around].map(({ file }) => file));
  return files.filter((file) => wanted.has(file));
};

/** An edited file, read again within its project. */
export class ReadBack {
  readonly #before: Assembly;
  /** The file before the edit. */
  readonly #original: LocatedFile;
  readonly #file: LocatedFile;
  /** The syntax in which the file was written. */
  readonly #syntax: Syntax;
  readonly #after: Assembly;
  readonly #sheets: MessageSheet[];
  readonly #messages: Map<MessageSheet, Record<string, string>>;

  /** `sheet` is any of the file's sheets before the edit, and `bytes` is the file after it. */
  constructor(before: Assembly, sheet: MessageSheet, bytes: Uint8Array, isAlone: boolean) {
    this.#before = before;
    this.#original = sheet.file;
    this.#file = withBytes(sheet.file, bytes);
    this.#syntax = sheet.syntax;
    const files = filesAround(before, sheet).map((file) => this.#edited(file));
    const { settings, sourceLocale } = before;
    this.#after = assemble(files, { ...settings, sourceLocale, syntax: sheet.syntax }, { isAlone });
    this.#sheets = this.#after.sheets.filter(({ file }) => file === this.#file);
    this.#messages = new Map(this.#sheets.map((each) => [each, catalogOfSheet(this.#after, each).messages]));
  }

  /** Whether the edited file can still be read. */
  get isValid(): boolean {
    return !!this.#file.document;
  }

  /** Compares what an edit asked for with what the file has. */
  outcomeOf(edit: MessageEdit): EditOutcome {
    const sheet = sheetFor(this.#sheets, edit);
    const message = own(sheet && this.#messages.get(sheet), edit.key);
    if (message && edit.message)
      return {
        edit,
        message,
        likeness: compare(edit.message, message, edit.locale ?? this.#after.sourceLocale),
      };
    // Many formats cannot tell an empty text from a missing one.
    const isGoneAsAsked = !message && !edit.message && this.#file.document;
    return { edit, message, likeness: isGoneAsAsked ? "same" : "different" };
  }

  /** Says why an edit has come back different. */
  explain({ message }: EditOutcome): string {
    const { document, problems } = this.#file;
    if (!document) return `the file would be invalid (${problems.at(-1)?.message})`;
    if (message === undefined) return "the format cannot hold its key or text";
    return `it would read back as ${JSON.stringify(message)}`;
  }

  /** A warning if the file would now be taken for another syntax, in which some message shows differently. */
  syntaxProblems(): Problem[] {
    const { document } = this.#file;
    const [first] = this.#sheets;
    if (this.#before.settings.syntax || !document || !first) return [];
    const files = distinct([this.#original, ...this.#before.sheets.map(({ file }) => file)]);
    const documents = files.flatMap((file) => this.#edited(file).document ?? []);
    const detected = first.table.syntax ?? detectSyntaxes(documents).syntaxOf(document);
    if (detected === this.#syntax) return [];
    if (!this.#sheets.some((sheet) => this.#showsDifferently(sheet, detected))) return [];
    const message = `its content now looks like ${detected}; read it with the syntax ${this.#syntax}`;
    return [createProblem("not-carried-over", { file: this.#file.path }, message)];
  }

  #edited(file: LocatedFile): LocatedFile {
    return file === this.#original ? this.#file : file;
  }

  #showsDifferently(sheet: MessageSheet, otherSyntax: Syntax): boolean {
    const locale = sheet.locale ?? this.#after.sourceLocale;
    const messageIn = (syntax: Syntax, item: MessageItem): string =>
      toMessage(this.#after.read({ ...sheet, syntax }, item).pieces ?? [], syntax);
    return [...sheet.items.values()].some(
      (item) => compare(messageIn(sheet.syntax, item), messageIn(otherSyntax, item), locale) !== "same",
    );
  }
}
