import { createI18n } from "verbind";

// The translations are model-written.
export const messages = {
  en: {
    file: "File",
    edit: "Edit",
    items: "{count, plural, one {# item} other {# items}}",
    hello: "Hello, {name}",
    terms: "Read <link>the <b>terms</b></link>, {name}",
    order: "First {field}, then <b>go</b>",
    price: "{amount, number}",
  },
  de: {
    file: "Datei",
    edit: "Bearbeiten",
    items: "{count, plural, one {# Ding} other {# Dinge}}",
    hello: "Hallo, {name}",
    terms: "{name}, lies <link>die <b>Regeln</b></link>",
    order: "<b>Los</b> nach {field}",
  },
  ru: { file: "Файл", hello: "Привет, {name" },
  ar: { file: "ملف" },
};

export const channels = { tooltip: { en: { file: "Open files" }, de: { file: "Dateien öffnen" } } };

/** A store with everything at hand. Its errors are collected, and `subscribers` counts those of its forks too. */
export const createStore = (options = {}) => {
  const i18n = createI18n({ messages, channels, ...options });
  const errors = [];
  i18n.on("error", (error) => errors.push(error));
  const subscriptions = new Set();
  const count = (store) => {
    const { subscribe, fork } = store;
    store.subscribe = (listener) => {
      const unsubscribe = subscribe(listener);
      subscriptions.add(unsubscribe);
      return () => {
        subscriptions.delete(unsubscribe);
        unsubscribe();
      };
    };
    store.fork = (settings) => count(fork(settings));
    return store;
  };
  return { i18n: count(i18n), errors, subscribers: () => subscriptions.size };
};

/** A store with English at hand, whose other languages arrive when the test says so. */
export const createSlowStore = (options = {}) => {
  const requests = {};
  const provider = {
    locales: ["de", "ru", "ar"],
    load: ({ locale, progress }) =>
      new Promise((resolve, reject) => {
        requests[locale] = {
          progress,
          arrive: () => resolve(messages[locale]),
          fail: () => reject(new Error("offline")),
        };
      }),
  };
  return {
    ...createStore({ messages: { en: messages.en }, channels: {}, providers: [provider], ...options }),
    requests,
  };
};

/** Waits until all that is ready to run has run. */
export const settle = () => new Promise((resolve) => setTimeout(resolve));
