// Turns texts that were made with version 0.1.0 into today's spelling: `{user_name}` into `{user.name}`, `{names}`
// into `{names, list}`, `{n}` into `{n, number}` or `{n, auto}`, the case `mac_os` into `mac-os`, and quoted markup
// into tags. The editor's page uses this too, so nothing here may reach Node.
import { type Argument, type Choice, faultOf, parseMessage, printMessage } from "@verbind/core/internal";
import { descendants, flatName, mapPlaceholders } from "@verbind/formats/internal";
import type { JobRow, RowTranslation, TranslationChange } from "./types.ts";

/** A key's source and one translation as the project has them, each with its former spelling if it has one. */
export type KeySpellings = Pick<JobRow, "source" | "formerSource"> &
  Pick<RowTranslation, "message" | "formerMessage">;

type Placeholder = Argument | Choice;

const OPENING_WITH_ATTRIBUTES = /<\w[\w.-]*\s+[\w:@.-][^<>]*>/g;

const ARGUMENT_OR_TAG = /{\w+}|<\/?\w+>/g;

const placeholdersIn = (message: string): Placeholder[] =>
  descendants(parseMessage(message)).filter(
    (piece) => typeof piece !== "string" && (piece.kind === "argument" || piece.kind === "choice"),
  );

/** A select whose cases have the hyphens that those of the source have. */
const withCasesOf = (select: Choice, uses: Placeholder[]): Choice => {
  const cases = uses.flatMap((use) => (use.type === "select" ? [...use.branches.keys()] : []));
  const respell = (label: string): string =>
    cases.includes(label) ? label : (cases.find((each) => each.replaceAll("-", "_") === label) ?? label);
  return {
    ...select,
    branches: new Map([...select.branches].map(([label, form]) => [respell(label), form])),
  };
};

/** The source's placeholder that a translation's stands for. */
const asInSource = (piece: Placeholder, known: Placeholder[], formerSource: string): Placeholder => {
  const hasName = known.some(({ name }) => name === piece.name);
  const path = hasName ? undefined : known.find(({ name }) => flatName(name) === piece.name);
  const name = path?.name ?? piece.name;
  const uses = known.filter((other) => other.name === name);
  if (piece.type === "select") return { ...withCasesOf(piece, uses), name };
  if (piece.type) return { ...piece, name };
  const hasGainedType = ({ kind, type }: Placeholder): boolean =>
    type === "list" || (kind === "argument" && formerSource.includes(`{${piece.name}}`));
  return (
    (uses.every(hasGainedType) ? uses[0] : uses.find(({ type }) => type === "auto")) ?? { ...piece, name }
  );
};

/** Where a translation has copied an opening tag of the former source, it gets that of today's. */
const withOpeningsOf = (text: string, source: string, formerSource: string): string => {
  const openings: string[] = source.match(OPENING_WITH_ATTRIBUTES) ?? [];
  const former: string[] = formerSource.match(OPENING_WITH_ATTRIBUTES) ?? [];
  if (openings.length !== former.length) return text;
  return text.replace(OPENING_WITH_ATTRIBUTES, (opening) => openings[former.indexOf(opening)] ?? opening);
};

/** Where the former source took `${amount}` for the argument `{amount}`, a translation gets the dollar sign back. */
const withDollarsOf = (text: string, source: string, formerSource: string): string =>
  text.replace(/(?<!\$){[\w.]+}/g, (placeholder) => {
    const price = `$${placeholder}`;
    return source.includes(price) && !formerSource.includes(price) ? price : placeholder;
  });

/** Where the former source has arguments in the place of a tag, as in `{1}Hello{1}`, a translation gets the tag. */
const withSpansOf = (text: string, source: string, formerSource: string): string => {
  const tokens: string[] = source.match(ARGUMENT_OR_TAG) ?? [];
  const former: string[] = formerSource.match(ARGUMENT_OR_TAG) ?? [];
  if (tokens.length !== former.length) return text;
  const unused = tokens.flatMap((tag, index) => (tag.startsWith("<") ? { tag, former: former[index] } : []));
  return text.replace(ARGUMENT_OR_TAG, (token) => {
    const index = unused.findIndex((span) => span.former === token);
    const [span] = index < 0 ? [] : unused.splice(index, 1);
    return span?.tag ?? token;
  });
};

/** A source text in today's spelling. Any text but the project's own stays as it is. */
export const respellSource = (text: string, { source, formerSource }: KeySpellings): string =>
  text === formerSource ? source : text;

/** A translation in today's spelling. One that has nothing of the former spelling stays as it is. */
export const respellTranslation = (text: string, spellings: KeySpellings): string => {
  const { source, formerSource, message, formerMessage } = spellings;
  if (text === message || text === formerMessage) return message;
  if (formerSource === undefined || faultOf(source)) return text;
  const tagged = [withDollarsOf, withSpansOf, withOpeningsOf].reduce(
    (result, respell) => respell(result, source, formerSource),
    text,
  );
  if (faultOf(tagged)) return text;

  const known = placeholdersIn(source);
  const pieces = parseMessage(tagged);
  const respelled = mapPlaceholders(pieces, (piece) => asInSource(piece, known, formerSource));
  const hasQuotedTags = formerSource.includes("'<") && !source.includes("'<") && tagged.includes("'<");
  const isChanged = hasQuotedTags || printMessage(respelled) !== printMessage(pieces);
  return isChanged ? printMessage(respelled, true) : tagged;
};

/** A change with all its texts in today's spelling, including those of earlier downloads. */
export const respellChange = <Change extends TranslationChange & { sent?: string[] | undefined }>(
  change: Change,
  spellings: KeySpellings,
): Change => {
  const { message, source, base, sent } = change;
  const respell = (text: string): string => respellTranslation(text, spellings);
  return {
    ...change,
    message: respell(message),
    source: respellSource(source, spellings),
    base: base && respell(base),
    sent: Array.isArray(sent) ? sent.map((text) => respell(`${text}`)) : undefined,
  };
};
