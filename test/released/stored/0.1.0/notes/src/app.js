import { i18n } from "./i18n.js";

export const labels = [
  i18n.t("delete"),
  i18n.t("files", { count: 2 }),
  i18n.t("greeting", { name: "Zara" }),
  i18n.t("help"),
  i18n.t("open"),
  i18n.t("terms"),
  i18n.t("open", undefined, { channel: "tooltip" }),
];
