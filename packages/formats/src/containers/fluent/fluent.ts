import { type Junk, type Message, parse, type Pattern, type Term } from "@fluent/syntax";
import type { Container, ContainerInput } from "../../model/container.ts";
import { MAX_DEPTH, tooDeep } from "../../model/limits.ts";
import type { TextUnit, UnitText } from "../../model/units.ts";
import type { TextSource } from "../../text/source.ts";
import { editableFluent, type FluentPart } from "./edit.ts";
import { readPattern } from "./read.ts";

/** `text` is what the pattern was parsed from. */
const unitTextOf =
  (pattern: Pattern, text: string): UnitText =>
  (context) =>
    readPattern(pattern, { ...context, text });

const unitsOf = (entry: Message | Term, source: TextSource): TextUnit<FluentPart>[] => {
  const isHidden = entry.type === "Term";
  const id = (isHidden ? "-" : "") + entry.id.name;
  const notes = entry.comment ? [entry.comment.content] : undefined;
  return [entry, ...entry.attributes].flatMap((node) => {
    if (!node.value) return [];
    const key = node === entry ? id : `${id}.${node.id.name}`;
    const line = source.lineAt(node.id.span!.start);
    return { key, notes, isHidden, line, text: unitTextOf(node.value, source.text), node };
  });
};

const reportJunk = (
  { annotations, span, content }: Junk,
  source: TextSource,
  { report }: ContainerInput,
): void => {
  const [fault] = annotations;
  const line = source.lineAt(fault?.span?.start ?? span!.start);
  report(
    "invalid-message",
    line,
    `it is not valid Fluent: ${fault?.message}`,
    /^-?[\w-]+/.exec(content)?.[0],
  );
};

const readReferences = (spelling: string): UnitText | undefined => {
  const text = `references = ${spelling}`;
  const [entry] = parse(text, { withSpans: true }).body;
  return entry?.type === "Message" && entry.value ? unitTextOf(entry.value, text) : undefined;
};

/** Fluent's `.ftl`. */
export const fluent: Container = {
  extensions: [".ftl"],
  blank: () => "",
  read(input) {
    const source = input.decode();
    const deep = RegExp(`(?:{\\s*){${MAX_DEPTH + 1}}`).exec(source.text);
    if (deep) throw tooDeep(source.lineAt(deep.index));
    const { body } = parse(source.text, { withSpans: true });
    for (const entry of body) if (entry.type === "Junk") reportJunk(entry, source, input);
    const entries = body.filter((entry) => entry.type === "Message" || entry.type === "Term");
    return {
      tables: [{ units: entries.flatMap((entry) => unitsOf(entry, source)) }],
      syntax: "icu-plain",
      printsMessages: true,
      readReferences,
      ...editableFluent(source, entries),
    };
  },
};
