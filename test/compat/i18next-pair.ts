// The real i18next and the layer, over the same translation files.
import { createInstance } from "i18next";
import { createI18n } from "verbind";
import { attach } from "verbind/i18next";
import { fileProvider } from "verbind/node";
import { createFiles } from "../support/files.ts";

export const RESOURCES = {
  en: {
    common: {
      hello: "Hello, {{name}}!",
      save: "Save",
      empty: "",
      blank: "Not blank",
      onlyEnglish: "Only English",
      nested: "$t(save) now",
      user: "Signed in as {{user.name}}",
      price: "{{amount, number}} points",
      quote: "It's {{name}}'s {turn}",
      item_zero: "No items",
      item_one: "{{count}} item",
      item_other: "{{count}} items",
      day: "Day",
      day_one: "{{count}} day",
      day_other: "{{count}} days",
      place_ordinal_one: "{{count}}st",
      place_ordinal_two: "{{count}}nd",
      place_ordinal_few: "{{count}}rd",
      place_ordinal_other: "{{count}}th",
      friend: "A friend",
      friend_male: "A boyfriend",
      friend_female: "A girlfriend",
      friend_male_one: "{{count}} boyfriend",
      friend_male_other: "{{count}} boyfriends",
      menu: { file: "File", edit: { undo: "Undo {{what}}", redo: "Redo" } },
      steps: ["Plan", "Do"],
      faq: [{ q: "Why?", a: "Because." }],
      gender: { male: "Man", female: "Woman", other: "Other" },
      "Note: be careful": "Careful!",
      terms: "Read the <link>terms</link>, <strong>{{name}}</strong>.<br/>Thanks",
      indexed: "Hello <1>{{name}}</1>, you have <4>{{count}} <2>new</2> messages</4>.",
      array: "<0>One</0> and <1>two</1><2/>",
      unknown: "An <em>odd</em> <thing/> tag",
      list: "Items: <1></1>",
      unread_one: "<strong>{{count}}</strong> message",
      unread_other: "<strong>{{count}}</strong> messages",
    },
    "views/settings": { title: "Settings", account: { name: "Name of {{who}}" } },
    app: { title: "The app" },
  },
  de: {
    common: {
      hello: "Hallo, {{name}}!",
      save: "Speichern",
      blank: "",
      item_one: "{{count}} Ding",
      item_other: "{{count}} Dinge",
      friend: "Ein Freund",
      friend_female: "Eine Freundin",
      menu: { file: "Datei" },
      steps: ["Planen", "Tun"],
      terms: "<strong>{{name}}</strong>, lies die <link>Regeln</link>.",
    },
    "views/settings": { title: "Einstellungen" },
  },
  ar: { common: { save: "حفظ" } },
};

/** A store over `RESOURCES`, read from files as an app's are. Its problems are collected in `errors`. */
export const createStore = async (options = {}) => {
  const contents = Object.entries(RESOURCES).flatMap(([locale, namespaces]) =>
    Object.entries(namespaces).map(([name, messages]) => [`${locale}/${name}.json`, messages]),
  );
  const { root } = createFiles(Object.fromEntries(contents));
  const files = await fileProvider(root, { compat: "i18next", defaultChannel: "common" });
  const store = createI18n({ providers: [files], keepEmpty: true, ...options });
  const errors = [];
  store.on("error", (error) => errors.push(error));
  await store.ready;
  return { store, errors };
};

/** Both libraries in a language. `options` go to `init` and to `attach`. */
export const createPair = async (lng = "en", options = {}) => {
  const real = createInstance();
  await real.init({
    lng,
    fallbackLng: "en",
    resources: RESOURCES,
    defaultNS: "common",
    interpolation: { escapeValue: false },
    showSupportNotice: false,
    ...options,
  });
  const { store, errors } = await createStore({ locale: lng });
  return { real, store, errors, layer: attach(store, { defaultNS: "common", ...options }) };
};
