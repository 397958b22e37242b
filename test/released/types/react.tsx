import { createI18n } from "verbind";
import {
  I18nProvider,
  type I18nProviderProps,
  LanguagePicker,
  type LanguagePickerProps,
  Trans,
  type TransComponent,
  type TransProps,
  useFormatters,
  useI18n,
  useLocale,
  useStrings,
  useT,
} from "verbind/react";
import { richText } from "verbind/react/server";

type Own = { default: { close: {} }; hints: { close: { key: string } } };

const OwnTrans = Trans as unknown as TransComponent<Own>;
const provider: I18nProviderProps = { i18n: createI18n(), locale: "de", suspense: true };
const picker: LanguagePickerProps = { label: "Sprache", className: "small" };
const close: TransProps<Own, "default", "close"> = { k: "close", as: "p" };

export const App = () => {
  const { locale, loading, setLocale } = useLocale();
  const tooltip = useT("tooltip", { locale });
  const hints = useT<Own, "hints">("hints");
  const strings = useStrings();
  const format = useFormatters();
  const i18n = useI18n();
  return (
    <I18nProvider {...provider}>
      <button title={tooltip("open")} value={loading?.progress} onClick={() => setLocale("de")}>
        {strings.open} {format.number(1)} {hints("close", { key: "Esc" })}
      </button>
      <Trans k="greeting" values={{ name: <b>Zara</b> }} as="h1" className="title" />
      <Trans k="terms" components={{ link: (children) => <a href="/terms">{children}</a> }} />
      <Trans k="open" channel="tooltip" locale="de" />
      <OwnTrans {...close} />
      <LanguagePicker {...picker} />
      {richText(i18n.parts("terms"), { link: <a href="/terms" /> })}
      {/* @ts-expect-error The key is not in the schema. */}
      <Trans k="opne" />
    </I18nProvider>
  );
};
