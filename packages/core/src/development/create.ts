// Development only adds warnings and longer error messages. It never changes what is shown.
import { createRoot, createServices } from "../store/create.ts";
import type { StoreServices } from "../store/services.ts";
import type { I18n } from "../types/i18n.ts";
import type { I18nOptions } from "../types/options.ts";
import type { AnySchema, RegisteredSchema, Scope } from "../types/schema.ts";
import { CacheBudget, memoizeByName } from "../util/cache.ts";
import { isString } from "../util/helpers.ts";
import { createStrings } from "../util/strings.ts";
import { addMistakes, catalogMistakes } from "./check-catalog.ts";
import {
  badFormatSettings,
  optionMistakes,
  unknownChannel,
  unknownEvent,
  unknownOptions,
} from "./check-options.ts";
import { explainError } from "./explain.ts";

/** Logs each of these mistakes, unless the same `topic` has been logged before. By default, its text is its topic. */
type Warn = (mistakes: string[], topic?: string) => void;

const FORMAT_SETTINGS = ["formatLocale", "timeZone"];

const createWarn = (): Warn => {
  const recordOf = memoizeByName((_topic: string) => ({ isLogged: false }), new CacheBudget(1e6));
  return (mistakes, topic) => {
    for (const mistake of mistakes) {
      const record = recordOf(topic ?? mistake);
      if (!record.isLogged) console.warn(`[verbind] ${mistake}`);
      record.isLogged = true;
    }
  };
};

const tooEarly = (key: string): string =>
  `The text of "${key}" was read before the translations had loaded, so it is empty or in the wrong language, and ` +
  "will not update. Await i18n.ready first, or keep the key with msg() and translate it where it is shown.";

/** Wraps the members of a store whose arguments can be mistaken. The adapters use `translator`, which may be early. */
const withChecks = (i18n: I18n<AnySchema>, services: StoreServices, warn: Warn): I18n<AnySchema> => {
  const { t, parts, on, load, reload, add, fork, configure } = i18n;
  let isStarting = i18n.state.loading !== undefined;
  void i18n.ready.then(() => {
    isStarting = false;
  });

  const checkRead = (key: string, scope?: Scope): void => {
    if (isStarting && i18n.translator(scope).pending) warn([tooEarly(key)], "too early");
  };

  const checked: Partial<I18n<any>> = {
    t: (key: string, values?: any, scope?: Scope) => {
      checkRead(key, scope);
      return t(key, values, scope);
    },
    parts: (key: string, values?: any, scope?: Scope) => {
      checkRead(key, scope);
      return parts(key, values, scope);
    },
    strings: createStrings((key) => i18n.t(key), i18n.resolve),
    on: (event, listener) => {
      warn(unknownEvent(event));
      return on(event, listener);
    },
    load: (scope) => {
      warn(unknownChannel(services, scope?.channel));
      return load(scope);
    },
    reload: (scope) => {
      warn(unknownChannel(services, scope?.channel));
      return reload(scope);
    },
    add: (locale, messages, options) => {
      const mistakes = addMistakes(locale, messages);
      warn(mistakes.length > 0 ? mistakes : unknownOptions("add", options ?? {}, ["channel", "defaults"]));
      add(locale, messages, options);
    },
    fork: (options) => {
      warn(unknownOptions("fork", options ?? {}, ["locale", ...FORMAT_SETTINGS]));
      warn(badFormatSettings(options ?? {}));
      return withChecks(fork(options), services, warn);
    },
    configure: (settings) => {
      warn(unknownOptions("configure", settings, FORMAT_SETTINGS));
      warn(badFormatSettings(settings));
      configure(settings);
    },
  };
  return Object.assign(i18n, checked);
};

/** Creates a store that warns about mistakes in its use, and whose errors say what to do. */
export const createI18n = <Schema = RegisteredSchema>(options: I18nOptions = {}): I18n<NoInfer<Schema>> => {
  const services = createServices(options);
  const warn = createWarn();
  warn(optionMistakes(options, services));
  // The code that creates the store may go on to add a channel.
  queueMicrotask(() => warn((options.lazy ?? []).flatMap((channel) => unknownChannel(services, channel))));

  services.events.on("answer", (answer, { locale, channel }) => {
    // A string in the place of a locale's catalog has been reported with the options.
    if (isString(answer) && !options.providers) return;
    const source = options.providers ? "What a provider has returned" : "What was given";
    warn(catalogMistakes(answer, `${source} for "${locale}" in the channel "${channel}"`), "answer");
  });
  services.events.on("created", (error) => {
    if (error.code === "missing-key") warn(unknownChannel(services, error.channel));
    explainError(error, services);
  });
  return withChecks(createRoot(services), services, warn) as I18n<any>;
};
