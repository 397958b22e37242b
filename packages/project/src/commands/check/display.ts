// Finds what a valid message shows differently than its author meant.
import { builtInElement, distinct, isHtmlOnly, parseMessage } from "@verbind/core/internal";
import { piecesIn, signatureOf } from "../../message/signature.ts";
import type { CheckCode } from "../../problems/codes.ts";
import type { AppFacts } from "../../scan/app.ts";
import type { KeyRef } from "../../support/refs.ts";
import { entityFault } from "./entities.ts";
import { ignoredStyleFault } from "./ignored-styles.ts";
import { shownTexts } from "./texts.ts";
import { unpairedTagFault } from "./unpaired-tags.ts";

/** Most messages have no markup, entity or style, and need not be parsed. */
const MAY_HAVE_FAULT = /[<&]|,\s*(?:number|date|time|list)\s*,/;

/** A message's place, and what is known around it. */
export interface DisplayContext extends KeyRef {
  /** Absent for a message of the source locale. */
  source: string | undefined;
  /** Absent if the code has not been scanned. */
  app: Partial<AppFacts> | undefined;
}

const unrenderedTagFault = (names: string[], context: DisplayContext): string | undefined => {
  const { source = "", app } = context;
  // One change to the code fixes every locale, so a tag that the source has too is reported there alone.
  const inSource = signatureOf(source)?.htmlTags;
  const raw = names.flatMap((name) => {
    const shown = builtInElement(name) || inSource?.has(name) ? undefined : app?.showsAsText?.(context, name);
    return shown ? { name, usage: shown.usage } : [];
  });
  if (raw.length === 0) return undefined;
  const usage = raw.find((tag) => tag.usage)?.usage;
  const tags = raw.map(({ name }) => `<${name}>`).join(", ");
  const [verb, pronoun] = raw.length > 1 ? ["show", "them"] : ["shows", "it"];
  const reason = usage ? `${usage.file}:${usage.line} does not render` : "no code was found that renders";
  return `${tags} ${verb} as text, because ${reason} ${pronoun}; give ${pronoun} a component, or remove ${pronoun}`;
};

/** The markup and entities of a message that are shown as typed, and its styles that are ignored. */
export const displayFaults = (message: string, context: DisplayContext): [CheckCode, string][] => {
  const pieces = MAY_HAVE_FAULT.test(message) ? piecesIn(message) : undefined;
  if (!pieces) return [];
  const texts = shownTexts(parseMessage(message));
  const htmlTags = pieces.flatMap((piece) => (piece.kind === "tag" && isHtmlOnly(piece) ? piece.name : []));
  const styleFaults = pieces.flatMap((piece) =>
    piece.kind === "argument" ? (ignoredStyleFault(piece, context.app?.formats ?? "unknown") ?? []) : [],
  );
  const faults: [CheckCode, string | undefined][] = [
    ["raw-markup", unrenderedTagFault(distinct(htmlTags), context)],
    ["raw-markup", unpairedTagFault(message, texts)],
    ["html-entity", entityFault(texts)],
    ["ignored-style", distinct(styleFaults).join("; ")],
  ];
  return faults.filter((fault): fault is [CheckCode, string] => !!fault[1]);
};
