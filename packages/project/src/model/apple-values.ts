// Apple's calls pass their values by position, and any language may show one or be a plural on it. The generated key of
// a text lists those values, as in `likes %lld`, even if the source text shows none.
import { own } from "@verbind/core/internal";
import type { KeyRef } from "../support/refs.ts";
import type { Project } from "./project.ts";

/** A value that the calls of a key pass. */
export interface AppleValue {
  /** Its position from 0, which is its name in a message. */
  name: string;
  /** Such as `lld` or `@`. */
  conversion: string;
}

const APPLE_FILE = /\.(xcstrings|stringsdict|strings)$/i;

/** A placeholder, or the variable of a plural as an entry spells it: `%1$#@files@lld`. */
const SPECIFIER = /%(?:(\d+)\$)?(?:#@[^@\s]+@)?([\d.]*(?:hh?|ll?|[qzjt])?[@diufs])/g;

const valuesIn = (format: string, firstPosition = 0): AppleValue[] =>
  [...format.replaceAll("%%", "").matchAll(SPECIFIER)].map(([, position, conversion = ""], index) => ({
    name: `${position ? Number(position) - 1 : firstPosition + index}`,
    conversion,
  }));

/** The values that a key and its source text show the calls to pass. There are none outside Apple's formats. */
export const appleValues = (project: Project, { channel, key }: KeyRef): AppleValue[] => {
  const { syntax, entries } = project.catalogOf(project.sourceLocale, channel) ?? {};
  const { file = "", spelling = {} } = own(entries, key) ?? {};
  if (syntax !== "printf" || !APPLE_FILE.test(file)) return [];
  const inSource = Object.entries<string>(spelling).flatMap(([icu, format]) => {
    // `{count}` has no position, but its plural's variable `{#count}` spells that out.
    const [placeholder, position = "0"] = /^\{(?:#|(\d+))/.exec(icu) ?? [];
    return placeholder ? valuesIn(format, Number(position)) : [];
  });
  return [...valuesIn(key), ...inSource].sort((a, b) => Number(a.name) - Number(b.name));
};

/** Whether a plural can depend on a value. A message calls that value `count`. */
export const isInteger = ({ conversion }: AppleValue): boolean => /[diu]$/.test(conversion);
