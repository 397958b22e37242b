// Services leave HTML's markup alone. So each argument and tag of a sentence goes out as a numbered span.
import { decodeHTMLStrict } from "entities";

/** A piece of a sentence that must come back as it is. */
export interface ProtectedToken {
  text: string;
  /** For a count, the number that goes out in its place, so that the words around it are inflected. */
  example?: string | undefined;
  isOptional?: boolean | undefined;
}

/** A sentence as it is sent to a translation service. */
export interface ProtectedSentence {
  html: string;
  /** The sentence for a translation of `html`, unless that has markup of its own. */
  restore(html: string): string | undefined;
}

/** Quotes and no-break spaces are sent as they are, which the escaping functions of `entities` would not do. */
const escape = (text: string): string =>
  text.replaceAll("&", "&amp;").replaceAll("<", "&lt;").replaceAll(">", "&gt;").replaceAll("\n", "<br>");

/** A service may answer with its entities decoded. So one that was text in `sent`, such as `&nbsp;`, is escaped again. */
const withLiteralEntities = (answer: string, sent: string): string =>
  answer.replace(/&(#?\w+;)/g, (entity, name: string) =>
    sent.includes(`&amp;${name}`) && !answer.includes(`&amp;${name}`) ? `&amp;${name}` : entity,
  );

const NUMBER = /\p{Nd}+(?:[\s.,٫٬]\p{Nd}+)*/u;

/** By the index of each opening tag, that of its closing one. */
export const pairsIn = (parts: (string | ProtectedToken)[]): Map<number, number> => {
  const pairs = new Map<number, number>();
  const open: { name: string; index: number }[] = [];
  for (const [index, part] of parts.entries()) {
    const [, slash, name] =
      (typeof part !== "string" && /^<(\/?)([^\s/>]+)[^]*(?<!\/)>$/.exec(part.text)) || [];
    if (name && !slash) open.push({ name, index });
    const at = slash ? open.findLastIndex((other) => other.name === name) : -1;
    if (at >= 0) pairs.set(open.splice(at)[0]!.index, index);
  }
  return pairs;
};

/** Turns a sentence into HTML in which a translation service leaves the arguments and tags alone. */
export const protect = (parts: (string | ProtectedToken)[]): ProtectedSentence => {
  const pairs = pairsIn(parts);
  const closing = new Set(pairs.values());
  const shown = ({ text, example }: ProtectedToken, index: number): string =>
    example ?? (/^\{[\w$.]+\}$/.test(text) ? text : `{${index}}`);
  const html = parts
    .map((part, index) => {
      if (typeof part === "string") return escape(part);
      if (closing.has(index)) return "</span>";
      if (pairs.has(index)) return `<span id="${index}">`;
      return `<span id="${index}"${part.example ? "" : ' translate="no"'}>${shown(part, index)}</span>`;
    })
    .join("");

  /** What a span stands for. A service may have moved words into it, or changed what was there. */
  const filled = (index: number, inner: string): string => {
    const token = parts[index] as ProtectedToken;
    if (pairs.has(index)) return token.text + inner + (parts[pairs.get(index)!] as ProtectedToken).text;
    if (token.example) return inner.replace(NUMBER, () => token.text);
    return inner.includes(shown(token, index))
      ? inner.replace(shown(token, index), () => token.text)
      : token.text;
  };

  return {
    html,
    restore(translation) {
      const stack = [{ index: -1, text: "" }];
      // As in HTML, `<` before a space or a digit is text.
      const pieces = withLiteralEntities(translation, html).split(/(<[a-z/!?][^<>]*>)/i);
      for (const [at, piece] of pieces.entries()) {
        const index = Number(/^<span\b[^>]*\bid\s*=\s*["']?(\d+)/i.exec(piece)?.[1]);
        if (at % 2 === 0) stack.at(-1)!.text += decodeHTMLStrict(piece);
        else if (/^<br\s*\/?>$/i.test(piece)) stack.at(-1)!.text += "\n";
        else if (typeof parts[index] === "object" && !closing.has(index)) stack.push({ index, text: "" });
        else if (/^<\/span\s*>$/i.test(piece) && stack[1]) {
          const span = stack.pop()!;
          stack.at(-1)!.text += filled(span.index, span.text);
        } else return undefined;
      }
      // Some services put a space after every span.
      return stack[1] ? undefined : stack[0]!.text.replace(/(?<=[}>]) +(?=[.,)](\s|$))/g, "");
    },
  };
};
