import {
  enumOptions,
  formatters,
  localized,
  pseudo,
  reverseLookup,
} from "verbind";
import { i18n } from "../i18n.ts";

const Animals = { Dog: 0, Cat: 1 };
const product = { en: "Widget", de: "Gerät", ja: "部品" };

const results = (
  amountText: string,
  dateText: string,
): Record<string, string | undefined> => {
  const { t } = i18n;
  const format = formatters(i18n);
  const amount = format.parseNumber(amountText);
  const day = format.parseDate(dateText);
  const animals = enumOptions(t, "Animals", Animals);
  return {
    money:
      amount === undefined
        ? undefined
        : format.money({ amount, currency: "EUR" }),
    date: day && format.date(day, "long"),
    relative: day && format.relative(day),
    enumOptions: format.list(
      animals.map(({ label }) => label),
    ),
    localized: localized(i18n, product),
    reverseLookup: t(
      reverseLookup(i18n, "Not found") as "notFound",
    ),
    pseudo: pseudo({
      key: "menu.save",
      ...i18n.resolve("menu.save")!,
    }),
  };
};

export const showHelpers = (card: Element): void => {
  const [amount, date] = card.querySelectorAll("input");
  const show = (): void => {
    const rows = Object.entries(
      results(amount!.value, date!.value),
    );
    card.querySelector("output")!.value = rows
      .map(
        ([name, text = i18n.t("helpers.refused")]) =>
          `${name.padEnd(14)}\u2068${text}\u2069`,
      )
      .join("\n");
  };
  card.addEventListener("input", show);
  i18n.subscribe(show);
  show();
};
