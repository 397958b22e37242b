import { matchLocale } from "@verbind/core";
import type { Piece } from "@verbind/core/internal";
import { createChoice, numbersOf, typicalNumber } from "../message/plurals.ts";
import type { Settings } from "../model/types.ts";

/** What the project says that a locale's forms stand for. */
export const statedOrder = ({ pluralOrder = {} }: Settings, locale: string): readonly string[] | undefined =>
  pluralOrder[matchLocale(locale, Object.keys(pluralOrder)) ?? ""];

/** A plural whose forms stand for these labels. Forms past the labels are dropped, and the last form is also `other`. */
export const pluralInOrder = (forms: Piece[][], labels: readonly string[]): Piece[] => {
  const branches = forms
    .slice(0, labels.length)
    .map((form, index): [string, Piece[]] => [labels[index]!, form]);
  return [createChoice(new Map([["other", branches.at(-1)![1]], ...branches]))];
};

/** The form for each label. */
export const formsFor = (
  formFor: (count: number) => string,
  labels: readonly string[],
  locale: string,
): string[] =>
  labels.map((label) =>
    formFor(
      label.startsWith("=") ? Number(label.slice(1)) : typicalNumber(numbersOf(locale).get(label) ?? [100]),
    ),
  );
