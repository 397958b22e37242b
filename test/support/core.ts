import { createI18n } from "verbind";

/** A store whose errors are collected, and whose notifications are counted. */
export const watched = (options) => {
  const i18n = createI18n(options);
  const seen = { i18n, errors: [], notifications: 0, codes: () => seen.errors.map(({ code }) => code) };
  i18n.on("error", (error) => seen.errors.push(error));
  i18n.subscribe(() => seen.notifications++);
  return seen;
};

/** A store with one message, under the key `k`. */
export const withMessage = (message, { locale = "en", ...options } = {}) =>
  watched({ locale, timeZone: "UTC", messages: { [locale]: { k: message } }, ...options });

export const show = (message, values, options) => withMessage(message, options).i18n.t("k", values);

/** A provider that answers when the test says so. `requests` lists what it was asked, in order. */
export const manualProvider = (locales, options) => {
  const requests = [];
  const last = (locale, channel = "default") =>
    requests.findLast((request) => request.locale === locale && request.channel === channel);
  return {
    locales,
    ...options,
    requests,
    last,
    asked: () => requests.map(({ locale, channel }) => `${locale}/${channel}`),
    load: (request) => new Promise((arrive, fail) => requests.push({ ...request, arrive, fail })),
  };
};

/** Whether a promise has ended once all that is ready to run has run. */
export const outcome = (promise) =>
  Promise.race([
    promise.then(
      () => "resolved",
      (error) => error.code,
    ),
    new Promise((resolve) => setTimeout(resolve, 0, "pending")),
  ]);
