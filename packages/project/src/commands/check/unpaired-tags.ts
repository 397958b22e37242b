import { builtInElement, distinct, type Tag } from "@verbind/core/internal";
import { piecesIn } from "../../message/signature.ts";

/** An attribute needs a value here, so that prose such as `<your name>` is not taken for a tag. */
const OPENING = /<(\w[\w.-]*)(?:\s*|(\s[^<>=]*[\w-]\s*=[^<>]*))>/g;
const CLOSING = /<\/(\w[\w.-]*)\s*>/g;

const PROBE = "verbind-probe";

const tagsNamed = (message: string, name: string): Tag[] =>
  (piecesIn(message) ?? []).filter((piece) => piece.kind === "tag" && piece.name === name) as Tag[];

/**
 * How often `start` begins a tag in a message, unless it is quoted as in `'<b>'`. The tree does not keep what was
 * quoted, so the parser is asked: an empty tag is put before each, and those that come out as tags are counted.
 */
const countUnquoted = (message: string, start: string): number => {
  const pattern = RegExp(`${start.replaceAll(".", "\\.")}(?=[\\s/>])`, "g");
  return tagsNamed(message.replace(pattern, `<${PROBE}/>$&`), PROBE).length;
};

/** Names the tags that are shown as text because they are never closed or never opened. */
export const unpairedTagFault = (message: string, texts: string[]): string | undefined => {
  const openings = texts
    .flatMap((text) => [...text.matchAll(OPENING)])
    .flatMap(([, name = "", attributes]) => (attributes || builtInElement(name) ? name : []));
  const closings = texts.flatMap((text) => [...text.matchAll(CLOSING)]).map(([, name = ""]) => name);
  const unclosed = distinct(openings).filter(
    (name) => countUnquoted(message, `<${name}`) > tagsNamed(message, name).length,
  );
  const unopened = distinct(closings).filter(
    (name) =>
      countUnquoted(message, `</${name}`) > tagsNamed(message, name).filter(({ closing }) => closing).length,
  );
  const causes = distinct([...unclosed, ...unopened]).map((name) => {
    if (!unopened.includes(name)) return `<${name}> is never closed and shows as text; add </${name}>`;
    if (unclosed.includes(name))
      return `<${name}> and </${name}> do not pair up and show as text; check their quotes and nesting`;
    const remedy = builtInElement(name) === "br" ? "write <br>" : `remove it, or add or fix <${name}>`;
    return `</${name}> closes nothing and shows as text; ${remedy}`;
  });
  return causes.join("; ") || undefined;
};
