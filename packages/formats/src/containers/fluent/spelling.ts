// The names under which an entry's `spelling` keeps what ICU does not say. No real argument has such a name.
import type { Argument, Choice } from "@verbind/core/internal";
import { argument } from "../../message/pieces.ts";

/** Stands for the name of a variable that ICU has under another, as `user-name` is `user_name`. */
export const variableOf = (name: string): Argument => argument(`$${name}`);

/** Stands for the selector of a plural, such as `NUMBER($n, minimumFractionDigits: 1)`. */
export const selectorOf = ({ name, type }: Choice): Argument => argument(`${name} -> ${type}`);

/** Stands for the label of the variant that has the star. */
export const defaultVariant = (name: string): Argument => argument(`*${name}`);
