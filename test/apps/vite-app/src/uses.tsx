import type { AnySchema } from "verbind";
import { translate } from "verbind/lit";
import { Trans, useT } from "verbind/react";
import { i18n } from "./i18n";

declare const kind: "cat" | "dog";
declare const fromServer: string;
const { t, strings } = i18n;

export const right = [
  t("inbox", { gender: "female", count: 1 }),
  t(`kind.${kind}`),
  t("save", ["x"], { channel: "tooltip" }),
  strings["menu.file"],
  translate("menu.file"),
  <Trans key="" k="terms" values={{ day: new Date(), name: <b /> }} components={{ link: <a /> }} />,
];

export const useAnyKey = () => useT<AnySchema>()(fromServer);

// @ts-expect-error a wrong key
t("menu.fiel");
// A select value that is not listed takes `other`.
t("inbox", { gender: "femail", count: 1 });
// @ts-expect-error a wrong type
t("inbox", { gender: "other", count: "1" });
// @ts-expect-error a wrong channel
t("save", ["x"], { channel: "tip" });
// @ts-expect-error a wrong key
export const text = strings["save"];
// @ts-expect-error no values
translate("inbox");
// @ts-expect-error a wrong tag
export const tag = <Trans k="terms" values={{ day: 0, name: "" }} components={{ lnk: <a /> }} />;
