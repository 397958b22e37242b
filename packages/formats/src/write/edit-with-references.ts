// Edits the files of a project in an order that lets messages keep their references to each other.
import { keyId } from "@verbind/core/internal";
import { getOrInsert, groupBy } from "../model/collections.ts";
import type { MessageItem } from "../model/items.ts";
import { createProblem } from "../model/problems.ts";
import type { Problem } from "../model/types.ts";
import type { Assembly } from "../read/assembly.ts";
import type { LocatedFile } from "../read/parse-file.ts";
import type { MessageReference } from "../read/resolve-message.ts";
import { type MessageSheet, placeOf } from "../read/sheet.ts";
import { toMessage } from "../read/to-icu.ts";
import { type MessageEdit, sheetFor } from "./message-edit.ts";
import { restoreReferences } from "./restore-references.ts";
import { WorkingCopy } from "./working-copy.ts";

/** An edit of a message that has references. */
interface ReferringEdit extends MessageEdit {
  sheet: MessageSheet;
  /** What has the references. As a rule, it is the message that is replaced. */
  item: MessageItem;
  /** The `keyId` of each message that the references lead to. */
  targets: string[];
}

/** What editing a project's files has given. */
export interface EditedFiles {
  /** The new bytes of each file that has changed. */
  contents: Map<LocatedFile, Uint8Array>;
  problems: Problem[];
  /** The references that are gone. They change nothing in what a message shows. */
  losses: Problem[];
}

/** The edit with its references, or `undefined` if the message has none. `sheets` are those of its file. */
const asReferring = (
  assembly: Assembly,
  sheets: MessageSheet[],
  edit: MessageEdit,
): ReferringEdit | undefined => {
  const { key, formerKey = key, message, references } = edit;
  const sheet = sheetFor(sheets, edit);
  if (!message || !sheet) return undefined;
  const spelling = references?.join(" ");
  const item: MessageItem | undefined = spelling
    ? { key, units: [{ key, text: sheet.file.document?.readReferences?.(spelling) ?? spelling, line: 1 }] }
    : sheet.items.get(formerKey);
  if (!item) return undefined;
  const resolved = assembly.read(sheet, item);
  return resolved.references && { ...edit, sheet, item, targets: resolved.targets ?? [] };
};

const isAbout = (problem: Problem, { sheet, locale, channel, key }: ReferringEdit): boolean =>
  problem.file === sheet.file.path &&
  problem.key === key &&
  problem.channel === channel &&
  problem.locale === locale;

const isRefused = (edit: ReferringEdit, problems: Problem[]): boolean =>
  problems.some((problem) => problem.severity === "error" && isAbout(problem, edit));

const lostReferences = (
  { sheet, item, key, spelled }: ReferringEdit,
  references: MessageReference[],
): Problem[] => {
  const kept = Object.values(spelled?.spelling ?? {});
  const lost = new Set(
    references.map(({ spelling }) => spelling).filter((spelling) => !kept.includes(spelling)),
  );
  return [...lost].map((spelling) =>
    createProblem(
      "not-carried-over",
      placeOf(sheet, { key, line: item.units[0].line }),
      `it no longer has the reference ${spelling}, whose text is gone or cannot be told from the rest`,
    ),
  );
};

/** Writes messages with their references. The messages that those lead to have been written already. */
const writeReferring = (copy: WorkingCopy, edits: ReferringEdit[]): Omit<EditedFiles, "contents"> => {
  const write = (some: ReferringEdit[]): Problem[] => copy.write(groupBy(some, ({ sheet }) => sheet.file));
  const assembly = copy.refresh();

  const attempts = new Map<ReferringEdit, MessageReference[]>();
  for (const edit of edits) {
    const { sheet, item, key, message = "" } = edit;
    const resolved = assembly.read(sheet, item);
    // The change to a message that this one refers to may have been all that it needed.
    const isDone =
      item === sheet.items.get(key) && message === toMessage(resolved.pieces ?? [], sheet.syntax);
    if (isDone) continue;
    const spelled = restoreReferences(message, resolved, sheet.syntax, sheet.locale ?? assembly.sourceLocale);
    attempts.set({ ...edit, spelled }, resolved.references ?? []);
  }
  const firstProblems = write([...attempts.keys()]);

  // A message that does not read back with its references is written without them.
  const retries = [...attempts.keys()].filter((edit) => edit.spelled && isRefused(edit, firstProblems));
  for (const edit of retries) edit.spelled = undefined;
  const problems = [
    ...firstProblems.filter((problem) => !retries.some((edit) => isAbout(problem, edit))),
    ...write(retries),
  ];

  const written = [...attempts].filter(([edit]) => !isRefused(edit, problems));
  return { problems, losses: written.flatMap(([edit, references]) => lostReferences(edit, references)) };
};

/** The waiting edits that refer to no other waiting edit. */
const nextRound = (waiting: Set<ReferringEdit>): ReferringEdit[] => {
  const edits = [...waiting];
  const pending = new Set(edits.map(({ channel, key }) => keyId(channel, key)));
  const ready = edits.filter(({ channel, key, targets }) =>
    targets.every((id) => id === keyId(channel, key) || !pending.has(id)),
  );
  // Two locales may refer in opposite directions, and then one of them has to go first.
  return ready.length ? ready : edits.slice(0, 1);
};

/**
 * Makes edits in any files of a project. A message is written after those that it refers to, so a word that is
 * corrected everywhere changes only where it is defined.
 */
export const editFiles = (
  assembly: Assembly,
  edits: Map<LocatedFile, MessageEdit[]>,
  isAlone = false,
): EditedFiles => {
  const plain = new Map<LocatedFile, MessageEdit[]>();
  const waiting = new Set<ReferringEdit>();
  for (const [file, inFile] of edits) {
    const sheets = assembly.sheets.filter((sheet) => sheet.file === file);
    for (const edit of inFile) {
      const referring = asReferring(assembly, sheets, edit);
      if (referring) waiting.add(referring);
      else getOrInsert(plain, file, () => []).push(edit);
    }
  }

  const copy = new WorkingCopy(assembly, isAlone);
  const steps: Omit<EditedFiles, "contents">[] = [{ problems: copy.write(plain), losses: [] }];
  while (waiting.size) {
    const round = nextRound(waiting);
    steps.push(writeReferring(copy, round));
    for (const edit of round) waiting.delete(edit);
  }
  return {
    contents: copy.contents,
    problems: steps.flatMap(({ problems }) => problems),
    losses: steps.flatMap(({ losses }) => losses),
  };
};
