import { createI18n, msg } from "verbind";
import { translate } from "verbind/lit";
import { Trans } from "verbind/react";

declare module "verbind" {
  interface Register {
    looseKeys: true;
  }
}

const { t, strings } = createI18n();
declare const key: string;

export const texts = [
  t(key),
  t(key, { any: 1 }),
  t(`any.${key}`),
  msg(key),
  translate(key),
  <Trans k={key} />,
];

// @ts-expect-error a wrong literal key
t("menu.fiel");
// @ts-expect-error no values
t("inbox");
// @ts-expect-error a wrong literal key
void strings["menu.fiel"];
