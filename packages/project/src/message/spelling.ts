// How the text of one form is shown and typed: an argument is `{name}` whatever its style, and nothing is quoted.
import { type Argument, distinct, joinTexts, printMessage } from "@verbind/core/internal";
import { argument, flatName, type FlatPiece } from "@verbind/formats/internal";

/** Converts between a form and the plain text that a translator types. */
export interface FormSpelling {
  show(form: FlatPiece[]): string;
  /** Gives nothing if a brace is out of place. `count` is what a typed `#` stands for. */
  read(text: string, count: Argument | undefined): FlatPiece[] | undefined;
}

/** The spelling for a message whose forms have these pieces. `counts` are the values of its plurals. */
export const createSpelling = (pieces: FlatPiece[], counts: Set<string>): FormSpelling => {
  const literal = pieces.filter((piece) => typeof piece === "string").join("\0");
  const byIcu = new Map(
    pieces.flatMap((piece) => (typeof piece === "string" ? [] : [[printMessage([piece]), piece] as const])),
  );
  const values = [...byIcu.values()];
  const isHashFree = !literal.includes("#");

  const tokenOf = (value: Argument): string => {
    const hasOffset = value.style?.startsWith("offset");
    if (!hasOffset && values.filter(({ name }) => name === value.name).length === 1) return `{${value.name}}`;
    const isBare = ({ name, type }: Argument): boolean => name === value.name && (!type || type === "auto");
    if (value.type === "auto" && values.filter(isBare).length === 1) return `{${value.name}}`;
    const isCount = counts.size === 1 && counts.has(value.name) && value.type === "number";
    return isCount && isHashFree && (hasOffset || !value.style) ? "#" : printMessage([value]);
  };
  const byToken = new Map(distinct(values).map((value) => [tokenOf(value), value]));

  return {
    show: (form) => form.map((piece) => (typeof piece === "string" ? piece : tokenOf(piece))).join(""),
    read(text, count) {
      const form = text.split(/({[^{}]*}|[{}#])/).map((part, index): FlatPiece | undefined => {
        if (index % 2 === 0) return part;
        if (part === "#") return byToken.get(part) ?? (isHashFree && count ? count : part);
        const name = /^\{\s*([^\s\p{Pat_Syn}]+(?:\.[^\s\p{Pat_Syn}]+)*)\s*\}$/u.exec(part)?.[1];
        const known = byToken.get(name ? `{${name}}` : part);
        if (known) return known;
        if (!name) return /[{}]/.test(literal) ? part : undefined;
        if (literal.includes(part)) return part;
        if (name === count?.name) return count;
        // `{user_name}` is another way to write `{user.name}`.
        const path = values.find((value) => value.name !== name && flatName(value.name) === name);
        return (path && byToken.get(`{${path.name}}`)) ?? argument(name);
      });
      return form.includes(undefined) ? undefined : (joinTexts(form as FlatPiece[]) as FlatPiece[]);
    },
  };
};
