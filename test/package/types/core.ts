import { enumOptions, msg, type PlainKey, pseudo, reverseLookup } from "verbind";
import { remoteProvider } from "verbind/remote";
import { dehydrate, forRequest } from "verbind/server";
import { type AnySchema, createI18n, type I18n, type Key, type Translate } from "verbind";

const i18n = createI18n({ messages: { en: { "menu.file": "File", days: ["Mon"] } } });
const { t } = i18n;
declare const kind: "cat" | "dog";
declare const unknownKey: string;

export const texts: string[] = [
  t("menu.file"),
  t("menu.file", {}),
  t("bold"),
  t("inbox", { name: "Zara", count: 3 }),
  t("terms", { name: "Zara" }),
  t("stars", [3]),
  t("menu.file", undefined, { locale: "de" }),
  t("size", { bytes: 1 }, { channel: "tooltip" }),
  t(`kind.${kind}`, { name: "Rex" }),
  i18n.strings["menu.file"],
  i18n.translator({ channel: "tooltip" })("menu.save"),
  i18n.translator({ channel: "tooltip" })("menu.file", undefined, { channel: "default" }),
  i18n.fork({ locale: "de" }).t("menu.file"),
  i18n.resolve(unknownKey)?.message ?? "",
  (i18n as I18n<any> as I18n<AnySchema>).t(unknownKey, { any: 1 }),
];
export const key: Key = "inbox";

// Keys that are built at run time pass if some key fits.
declare const id: number;
t(`kind.${unknownKey}`);
t(`kind.${unknownKey}`, { name: "Rex" });
t(`${unknownKey}.save`, undefined, { channel: "tooltip" });
// @ts-expect-error no key fits
t(`knid.${unknownKey}`);
// @ts-expect-error no key ends in a number
t(`kind.${id}`);
// @ts-expect-error one of the two is a wrong literal key
t(id ? `kind.${unknownKey}` : "menu.fiel");

// Values in either shape
t("greeting", { user: { name: "Zara" }, count: 1 });
t("greeting", { user_name: "Zara", count: 1 });
// @ts-expect-error neither shape
t("greeting", { count: 1 });

// Keys in tables, and `t` as a plain function
const titles = { file: msg("menu.file"), bold: msg("bold"), optional: msg("optional") };
export const plain: PlainKey[] = Object.values(titles);
export const tip: PlainKey<{ tooltip: { save: {} } }, "tooltip"> = "save";
export const label = (name: keyof typeof titles, other: PlainKey): string => t(titles[name]) + t(other);
export const functions: ((key: PlainKey) => string)[] = [t, i18n.translator()];
t(msg("inbox"), { name: "Zara", count: 3 });
t(msg("menu.save", { channel: "tooltip" }), undefined, { channel: "tooltip" });
// @ts-expect-error a wrong key
msg("menu.fiel");
// @ts-expect-error another channel's key
msg("menu.save");
// @ts-expect-error it needs values
export const needy: PlainKey = "inbox";

i18n.on("fallback", ({ key, channel, locale, from }) => [key, channel, locale, from].join());

// @ts-expect-error a wrong key
t("menu.fiel");
// @ts-expect-error a key known only at run time
t(unknownKey);
// @ts-expect-error another channel's key
t("menu.save");
// @ts-expect-error a key of the default channel, in another
t("menu.file", undefined, { channel: "tooltip" });
// @ts-expect-error a wrong channel
t("menu.file", undefined, { channel: "toolbar" });
// @ts-expect-error no values
t("inbox");
// @ts-expect-error no values, with a scope
t("inbox", undefined, { locale: "de" });
// @ts-expect-error a missing value
t("inbox", { name: "Zara" });
// @ts-expect-error a wrong type
t("inbox", { name: "Zara", count: "3" });
// @ts-expect-error a value too many
t("inbox", { name: "Zara", count: 3, more: 1 });
// @ts-expect-error a value for a message without any
t("menu.file", { name: "Zara" });
// @ts-expect-error one of the keys needs a value
t(`kind.${kind}`);
// @ts-expect-error a wrong key
void i18n.strings["menu.fiel"];
// @ts-expect-error a wrong channel
i18n.translator({ channel: "toolbar" });
// @ts-expect-error a wrong key
i18n.parts("menu.fiel");

// A `t` for any schema stands in for a typed one, and a typed one can be cast to it.
export const typed = (loose: Translate<AnySchema>): Translate => loose;
export const untyped = (t as Translate<AnySchema>)(unknownKey);

// A library names a schema of its own.
const own = createI18n<{ default: { close: {} } }>();
own.t("close");
// @ts-expect-error the app's key
own.t("menu.file");

enum Menu {
  file,
}
enum Other {
  nothing,
}
export const menu: { value: Menu; label: string }[] = enumOptions(i18n.t, "menu", Menu);
export const names: { value: "file" }[] = enumOptions(i18n.t, "menu", ["file"]);
// @ts-expect-error The key `menu.nothing` is not in the schema.
enumOptions(i18n.t, "menu", Other);
export const found: Key | undefined = reverseLookup(i18n, "Open");
enumOptions(i18n.translator({ channel: "tooltip" }), "menu", { save: 1 });
createI18n({ ...dehydrate(await forRequest(i18n, new Request("/"))), intercept: pseudo });
createI18n({
  providers: [remoteProvider({ url: "/{locale}", locales: ["en"], storage: localStorage, fetch })],
});
