import { type Choice, faultOf, isHtmlOnly, parseMessage, type Piece } from "@verbind/core/internal";
import { descendants } from "@verbind/formats/internal";

/** All pieces of a message, as the store's parser reads it, or `undefined` if it is invalid. */
export const piecesIn = (message: string): Exclude<Piece, string>[] | undefined => {
  if (!/[{<]/.test(message)) return [];
  try {
    return message.includes("::") && faultOf(message)
      ? undefined
      : descendants(parseMessage(message)).filter((piece) => typeof piece !== "string");
  } catch {
    return undefined;
  }
};

/** What a message asks of its caller. */
export interface MessageSignature {
  /** Its values: those that it shows, and those by which it only chooses. */
  names: Set<string>;
  shown: Set<string>;
  tags: Set<string>;
  /** The tags that only HTML has: those with attributes, and `<br>`. They are not among `tags`. */
  htmlTags: Set<string>;
  plurals: Choice[];
}

const emptySignature = (): MessageSignature => ({
  names: new Set(),
  shown: new Set(),
  tags: new Set(),
  htmlTags: new Set(),
  plurals: [],
});

/** The signature of every message that has no argument and no tag. */
export const PLAIN = emptySignature();

/** The arguments and tags of a message, or nothing if it does not parse. */
export const signatureOf = (message: string): MessageSignature | undefined => {
  if (!/{(?!\w+})|['<]/.test(message)) {
    // Most messages have only simple arguments, and need no parser.
    const names = message.includes("{") && new Set(message.match(/(?<={)\w+/g));
    return names ? { ...PLAIN, names, shown: names } : PLAIN;
  }
  const pieces = piecesIn(message);
  if (!pieces?.length) return pieces && PLAIN;
  const signature = emptySignature();
  for (const piece of pieces) {
    if (piece.kind === "tag") signature[isHtmlOnly(piece) ? "htmlTags" : "tags"].add(piece.name);
    else if (piece.kind === "count") signature.shown.add(signature.plurals.at(-1)!.name);
    else {
      signature.names.add(piece.name);
      if (piece.kind === "argument") signature.shown.add(piece.name);
      else if (piece.type !== "select") signature.plurals.push(piece);
    }
  }
  return signature;
};

/** The signature of a message as plain ICU reads it, where HTML is text and an attribute's apostrophes may quote. */
export const icuSignatureOf = (message: string): MessageSignature | undefined => {
  // No attribute can begin with `!`, so the tag is not well-formed.
  const signature = signatureOf(message.replace(/(<\w[\w.-]*)(?=\s+[\w:@.-])/g, "$1!"));
  return signature?.htmlTags.size ? { ...signature, htmlTags: PLAIN.htmlTags } : signature;
};
