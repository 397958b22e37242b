import type { Problem } from "../model/types.ts";
import type { Assembly, MessageSheet } from "../read/assembly.ts";
import type { MessageItem } from "../read/grouping.ts";
import type { LocatedFile } from "../read/placement.ts";
import { toMessage } from "../read/to-icu.ts";
import { type MessageEdit, sheetFor } from "./edit-file.ts";
import { restoreReferences } from "./restore-references.ts";
import { createWorkingCopy, type Task, type WorkingCopy } from "./working-copy.ts";

/** An edit of a message that has references. */
interface Referring extends Task {
  sheet: MessageSheet;
  /** What has the references: as a rule, the message that is replaced. */
  item: MessageItem;
  /** The channel and key of each message that they lead to. */
  targets: string[];
}

interface Report {
  problems: Problem[];
  /** The references that are gone. They change nothing in what a message shows. */
  losses: Problem[];
}

const tasksOf = (assembly: Assembly, file: LocatedFile, edits: MessageEdit[]): (Task | Referring)[] => {
  const sheets = assembly.sheets.filter((other) => other.file === file);
  return edits.map((edit) => {
    const { key, formerKey = key, message, references } = edit;
    const sheet = message ? sheetFor(sheets, edit) : undefined;
    const item = references?.length
      ? { key, units: [{ key, text: references.join(" "), line: 1 }] }
      : sheet?.items.get(formerKey);
    const reading = sheet && item && assembly.read(sheet, item);
    return reading?.references ? { file, edit, sheet, item, targets: reading.targets ?? [] } : { file, edit };
  });
};

const isAbout = (problem: Problem, { file, edit }: Task): boolean =>
  problem.file === file.path &&
  problem.key === edit.key &&
  problem.channel === edit.channel &&
  problem.locale === edit.locale;

const isRefused = (task: Task, problems: Problem[]): boolean =>
  problems.some((problem) => problem.severity === "error" && isAbout(problem, task));

const lossOf = ({ file, edit: { locale, channel, key }, item }: Referring, spelling: string): Problem => ({
  code: "not-carried-over",
  severity: "warning",
  file: file.path,
  line: item.units[0]!.line,
  locale,
  channel,
  key,
  message: `it no longer has the reference ${spelling}, whose text is gone or cannot be told from the rest`,
});

/** Writes messages with their references, which lead to texts that are final. */
const writeReferring = ({ current, write }: WorkingCopy, tasks: Referring[]): Report => {
  const attempts = tasks.flatMap((task) => {
    const { edit, sheet, item } = task;
    const reading = current().read(sheet, item);
    if (item === sheet.items.get(edit.key) && edit.message === toMessage(reading.pieces ?? [], sheet.syntax))
      return [];
    const spellings = new Set(reading.references?.map(({ spelling }) => spelling));
    const spelled = restoreReferences(
      edit.message!,
      reading,
      sheet.syntax,
      sheet.locale ?? current().sourceLocale,
    );
    return { ...task, spellings, edit: { ...edit, spelled } };
  });
  const first = write(attempts);

  // What does not read back with its references is written without them.
  const retried = attempts.filter((task) => task.edit.spelled && isRefused(task, first));
  for (const { edit } of retried) edit.spelled = undefined;
  const problems = [
    ...first.filter((problem) => !retried.some((task) => isAbout(problem, task))),
    ...write(retried),
  ];

  const losses = attempts.flatMap((task) => {
    const kept = Object.values(task.edit.spelled?.spelling ?? {});
    const lost = isRefused(task, problems)
      ? []
      : [...task.spellings].filter((spelling) => !kept.includes(spelling));
    return lost.map((spelling) => lossOf(task, spelling));
  });
  return { problems, losses };
};

/**
 * The new contents of the files that these edits change. A message is written after those that it refers to. So a word
 * that is corrected everywhere changes only where it is defined.
 */
export const editFiles = (
  assembly: Assembly,
  edits: Map<LocatedFile, MessageEdit[]>,
  isAlone = false,
): Report & Pick<WorkingCopy, "contents"> => {
  const draft = createWorkingCopy(assembly, isAlone);
  const tasks = [...edits].flatMap(([file, own]) => tasksOf(assembly, file, own));
  const reports: Report[] = [
    { problems: draft.write(tasks.filter((task) => !("targets" in task))), losses: [] },
  ];
  const idOf = ({ edit }: Task): string => `${edit.channel} ${edit.key}`;

  for (let waiting = tasks.filter((task) => ("targets" in task)); waiting.length;) {
    const open = new Set(waiting.map(idOf));
    const ready = waiting.filter((task) => task.targets.every((id) => id === idOf(task) || !open.has(id)));
    // Two locales may refer in opposite directions.
    const round = new Set(ready.length ? ready : waiting.slice(0, 1));
    reports.push(writeReferring(draft, [...round]));
    waiting = waiting.filter((task) => !round.has(task));
  }
  return {
    contents: draft.contents,
    problems: reports.flatMap(({ problems }) => problems),
    losses: reports.flatMap(({ losses }) => losses),
  };
};
