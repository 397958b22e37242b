import { createI18n } from "verbind";
import {
  I18nPlugin,
  I18nProvider,
  LanguagePicker,
  Trans,
  type TransComponent,
  type TransProps,
  useFormatters,
  useI18n,
  useLocale,
  useStrings,
  useT,
} from "verbind/vue";
import { type ComponentPublicInstance, createApp, h, ref } from "vue";

type Own = { default: { close: {} } };

createApp({}).use(I18nPlugin, createI18n());

const { locale, setLocale } = useLocale();
const t = useT(ref("tooltip" as const), { locale: () => locale.value });
declare const component: ComponentPublicInstance;

export const texts: string[] = [
  t("open"),
  useStrings().help,
  useFormatters().number(1),
  useI18n().t("files", { count: 2 }),
  component.$t("greeting", { name: "Zara" }),
  component.$strings.open,
];
export const switching: Promise<void> = setLocale("de");
export const page = h(I18nProvider, { locale: "de" }, () => h(LanguagePicker, { label: "Sprache" }));

const close: TransProps<Own, "default", "close"> = { k: "close", as: "p" };
(Trans as unknown as TransComponent<Own>)(close, { slots: {} });
Trans({ k: "terms" }, { slots: { link: ({ children }) => h("a", [children]) } });

// @ts-expect-error The key is in another channel.
t("help");
