import i18next, { changeLanguage, type i18n as Instance, t, type TFunction, type TOptions } from "i18next";
import { I18nextProvider, Trans, useTranslation } from "react-i18next";
import { createI18n } from "verbind";
import { attach } from "verbind/i18next";
import { useT } from "verbind/react";

const store = createI18n();
const instance: Instance = attach(store, { defaultNS: "common", react: { useSuspense: false } });

declare const fromServer: string;
const options: TOptions = { ns: "settings", count: 2, name: "Zara" };

export const texts: string[] = [
  t("settings:title"),
  t(fromServer),
  t(["errors.404", "errors.other"]),
  t("greeting", "Hello"),
  t("greeting", "Hello, {{name}}", { name: "Zara" }),
  t("friend", { context: "male", count: 2, lng: "de", defaultValue: "A friend" }),
  t("item", options),
  i18next.t("title"),
  i18next.getFixedT("de", "settings")("title"),
  i18next.getFixedT(null, ["settings", "common"], "account")("title"),
  i18next.language,
  i18next.resolvedLanguage ?? "en",
  i18next.dir(),
];
export const days: string[] = t("days", { returnObjects: true }) as string[];
export const isKnown: boolean = i18next.exists("title", { ns: "settings" });

const showLanguage = (language: string): void => document.documentElement.setAttribute("lang", language);
i18next.on("languageChanged", showLanguage);
i18next.off("languageChanged", showLanguage);
await i18next.loadNamespaces(["settings"]);
export const afterSwitch: TFunction = await changeLanguage("de");

const titleOf = (translate: TFunction<"settings">): string => translate("title");

export const Page = () => {
  const { t, i18n, ready } = useTranslation(["settings", "common"], { keyPrefix: "account" });
  const [common] = useTranslation();
  const checked = useT();
  return (
    <I18nextProvider i18n={instance} defaultNS="common">
      <button title={titleOf(t)} disabled={!ready} onClick={() => i18n.changeLanguage("de")}>
        {common("save")} {checked("menu.file")}
      </button>
      <Trans i18nKey="terms" ns="legal" values={{ name: "Zara" }} components={{ link: <a href="/" /> }} />
      <Trans i18nKey="items" t={t} count={2} components={[<b key="count" />]} />
      <Trans ns="common">menu.file</Trans>
      <Trans i18nKey="welcome">
        Hello, <b>Zara</b>. You have {{ count: 2 }} messages.
      </Trans>
    </I18nextProvider>
  );
};

// @ts-expect-error the result is text
export const wrong: number = t("title");
// @ts-expect-error a count is a number
t("items", { count: "2" });
// @ts-expect-error the layer has no such event
i18next.on("loaded", () => {});
// @ts-expect-error the option belongs to createI18n
attach(store, { fallbackLng: "en" });
// @ts-expect-error Verbind's own API still checks its keys
store.t("menu.fiel");
