import {
  type AnySchema,
  type Channel,
  createI18n,
  enumOptions,
  type ErrorCode,
  type Formatters,
  formatters,
  type I18n,
  type I18nOptions,
  type Key,
  type Language,
  localized,
  matchLocale,
  type Messages,
  type Part,
  type Provider,
  pseudo,
  type Resolved,
  reverseLookup,
  type Scope,
  type State,
  type Strings,
  type Translate,
  type Translator,
  VerbindError,
} from "verbind";
import { bindDocument, browserLocales, type BrowserOptions, followBrowser, syncBrowser } from "verbind/dom";
import { type RemoteOptions, remoteProvider } from "verbind/remote";
import {
  dehydrate,
  forRequest,
  languageHeaders,
  type RequestOptions,
  serialize,
  type Snapshot,
} from "verbind/server";
import { options as generated } from "../verbind/index.js";

const german: Messages = { open: "Öffnen", menu: { days: ["Mo"] } };

const provider: Provider = {
  locales: ["de", { locale: "fr", name: "Français" }],
  channels: ["default"],
  optional: true,
  async load({ locale, channel, signal, progress }) {
    signal.throwIfAborted();
    progress(1);
    return locale === "de" && channel === "default" ? german : undefined;
  },
  covers: (locale, channel, other) => locale === other && channel === "default",
  watch(changed) {
    changed({ locale: "de" });
    return () => {};
  },
};

const remote: RemoteOptions = {
  url: ({ locale, channel }) => `/${locale}/${channel}.json`,
  locales: ["de"],
  read: (bytes, { filename }) => ({ [filename]: new TextDecoder().decode(bytes) }),
  storage: localStorage,
  timeout: 1000,
  retries: 1,
  maxBytes: 1000,
  poll: 60_000,
  signal: new AbortController().signal,
  fetch,
};

const browser: BrowserOptions = { parameter: false, storage: "choice", cookie: "lang" };

const options: I18nOptions = {
  ...generated,
  locale: browserLocales(browser),
  messages: { de: german },
  channels: { tooltip: { de: german } },
  loaded: { default: { de: german, fr: null } },
  providers: [...generated.providers, provider, remoteProvider(remote)],
  lazy: ["tooltip"],
  fallbacks: { rm: ["de"] },
  formats: { money: { style: "currency", currency: "EUR" } },
  formatLocale: "de",
  timeZone: "UTC",
  languages: { de: "Deutsch" },
  keepEmpty: true,
  isolate: true,
  missing: ({ key, channel, locale }) => key + channel + locale,
  intercept: pseudo,
};

const i18n: I18n = createI18n(options);
const t: Translate = i18n.t;
const key: Key = "open";
const channel: Channel = "tooltip";
const scope: Scope<"tooltip"> = { channel, locale: "de" };
const tooltip: Translator<{ tooltip: { open: {} } }, "tooltip"> = createI18n<{
  tooltip: { open: {} };
}>().translator(scope);
const strings: Strings = i18n.strings;
const state: State = i18n.state;
const format: Formatters = formatters(i18n);

export const texts: string[] = [
  t(key),
  t("greeting", { name: "Zara" }),
  t("files", { count: 2 }, { locale: "de" }),
  t("open", undefined, scope),
  tooltip("open"),
  strings.help,
  i18n.fork({ locale: "de", timeZone: "UTC" }).t("help"),
  createI18n<AnySchema>().t(location.hash, { any: 1 }),
  format.number(1.5, { minimumFractionDigits: 2 }),
  format.date(new Date(), "long"),
  format.list(["a", "b"]),
  localized(i18n, { en: "Notebook" }),
  enumOptions(createI18n<{ default: { "Size.Small": {} } }>().t, "Size", ["Small"])[0].label,
];
export const parts: Part[] = i18n.parts("terms");
export const resolved: Resolved | undefined = i18n.resolve(location.hash);
export const languages: readonly Language[] = state.languages;
export const progress: number | undefined = state.loading?.progress;
export const match: string | undefined = matchLocale(["de-CH"], ["de"]);
export const found: Key | undefined = reverseLookup(i18n, "Open");

const codes: ErrorCode[] = [
  "unsupported-locale",
  "load-failed",
  "invalid-message",
  "invalid-value",
  "missing-key",
  "missing-value",
  "no-provider",
  "invalid-binding",
];
export const error: Error = new VerbindError(codes[0], { key, channel, locale: "de" }, new Error("offline"));

export const stops: (() => void)[] = [
  i18n.subscribe(() => {}),
  i18n.on("locale", (next, previous) => next.localeCompare(previous)),
  i18n.on("missing", (lookup) => texts.push(lookup.key)),
  i18n.on("error", ({ code }) => codes.push(code)),
  bindDocument(i18n, document.body),
  syncBrowser(i18n, browser),
];
export const pending: Promise<void>[] = [
  i18n.ready,
  i18n.setLocale(["de"]),
  i18n.load({ locale: "fr" }),
  i18n.reload(),
  followBrowser(i18n),
];

const request: RequestOptions = { parameter: "hl", cookie: false };
const snapshot: Snapshot = dehydrate(await forRequest(i18n, new Request("/"), request), { locales: ["fr"] });
export const hydrated: I18n = createI18n(snapshot);
export const response = new Response(serialize(snapshot), { headers: languageHeaders(i18n, request) });

// @ts-expect-error The key is not in the schema.
t("opne");
// @ts-expect-error The message needs a value.
t("greeting");
// @ts-expect-error The channel is not in the schema.
t("open", undefined, { channel: "toolbar" });
