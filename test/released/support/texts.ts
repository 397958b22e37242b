// The text of the programs in `exports`. The translations are model-written.
import { createI18n } from "verbind";

/** The catalogs of the channel `default`. */
export const messages = {
  en: {
    open: "Open",
    greeting: "Hello, {name}!",
    terms: "Read the <link>terms</link>, <b>{name}</b>",
    help: "Help",
  },
  de: {
    open: "Öffnen",
    greeting: "Hallo, {name}!",
    terms: "<b>{name}</b>, lies die <link>Regeln</link>",
  },
};

/** The catalogs of the other channels. */
export const channels = { tooltip: { en: { open: "Open a note" }, de: { open: "Notiz öffnen" } } };

/** A store of these catalogs, which starts in English. */
export const createStore = (options) => createI18n({ messages, channels, ...options });

/** Gathers the errors that a store reports. */
export const errorsOf = (i18n) => {
  const errors = [];
  i18n.on("error", (error) => errors.push(error));
  return errors;
};

/** The problems that are errors. A later release may add warnings. */
export const errorsIn = (problems) => problems.filter(({ severity }) => severity === "error");

/** An element's markup, without the comments that frameworks leave in it. */
export const markupOf = (element) => element.innerHTML.replace(/<!--.*?-->/g, "");

/** Chooses a value in a `<select>` as a user does. */
export const choose = (select, value) => {
  select.value = value;
  select.dispatchEvent(new Event("change", { bubbles: true }));
};
