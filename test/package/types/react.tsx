import { type AnySchema, createI18n, type PlainKey } from "verbind";
import {
  I18nProvider,
  LanguagePicker,
  Trans,
  type TransComponent,
  useLocale,
  useStrings,
  useT,
} from "verbind/react";

type Own = { default: { close: {} }; hints: { close: { key: string } } };
const Text = Trans as unknown as TransComponent<Own>;

const Label = ({ t, k }: { t: (key: PlainKey) => string; k: PlainKey }) => (
  <b title={t(k)}>
    <Trans k={k} />
  </b>
);

export const App = ({ unknownKey }: { unknownKey: string }) => {
  const { locale, loading, setLocale } = useLocale();
  const t = useT("tooltip");
  const strings = useStrings();
  return (
    <I18nProvider i18n={createI18n()} locale={locale} suspense>
      <button title={t("menu.save")} onClick={() => setLocale("de")} value={loading?.progress}>
        {strings["menu.file"]}
      </button>
      <Trans k="menu.file" as="h1" className="title" />
      <Trans k="size" channel="tooltip" values={{ bytes: 1 }} />
      <Trans k="terms" values={{ name: <b>Zara</b> }} components={{ link: <a href="/terms" /> }} />
      <Trans k="bold" components={{ b: (children) => <strong>{children}</strong> }} />
      <Trans
        k="numbered"
        components={[<b />, (children, attributes) => <a href={attributes.href}>{children}</a>]}
      />
      <Trans k={`kind.${unknownKey}`} />
      <Trans k="greeting" values={{ user_name: <b />, count: 1 }} />
      <Label t={useT()} k="menu.file" />
      <LanguagePicker label="Sprache" className="small" />
      <Text k="close" />
      {useT<Own, "hints">("hints")("close", { key: "Esc" })}
      {useT<AnySchema>()(unknownKey)}

      {/* @ts-expect-error a wrong key */}
      <Trans k="menu.fiel" />
      {/* @ts-expect-error another channel's key */}
      <Trans k="menu.save" />
      {/* @ts-expect-error a wrong channel */}
      <Trans k="menu.file" channel="toolbar" />
      {/* @ts-expect-error no values */}
      <Trans k="inbox" />
      {/* @ts-expect-error an element as a count */}
      <Trans k="inbox" values={{ name: "Zara", count: <b /> }} />
      {/* @ts-expect-error a wrong tag */}
      <Trans k="terms" values={{ name: "Zara" }} components={{ lnik: <a /> }} />
      {/* @ts-expect-error the app's key */}
      <Text k="menu.file" />
      {/* @ts-expect-error another channel's key */}
      {t("menu.file")}
      {/* @ts-expect-error a wrong channel */}
      {useT("toolbar") && null}
      {/* @ts-expect-error a wrong key */}
      {strings["menu.fiel"]}
    </I18nProvider>
  );
};
