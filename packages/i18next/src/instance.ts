import { createI18n } from "@verbind/core";
import { chainOf, distinct, LocaleNames, optionsOf } from "@verbind/core/internal";
import { attachedStore, type LayerStore } from "./attached.ts";
import { InstanceEvents } from "./events.ts";
import { createCall, createT } from "./fixed-t.ts";
import { channelOf, defaultNamespaces } from "./lookup.ts";
import { REFUSED_METHODS, REFUSED_PROPERTIES, refusals } from "./refusals.ts";
import type { TextSupply } from "./translation.ts";
import type { i18n, LoadCallback } from "./types.ts";

/** An i18next instance, and the means to give it a store. */
export interface BindableInstance {
  instance: i18n;
  bind(store: LayerStore): void;
}

/** The direction of any language, whether or not the app has translations in it. */
const directionOf = (locale: string): "ltr" | "rtl" =>
  createI18n({ locale, messages: { [locale]: {} } }).state.dir;

/** As in i18next, a failure goes to the callback and the promise resolves. The store has reported the failure. */
const finish = async (loading: Promise<unknown>, { t }: i18n, callback?: LoadCallback): Promise<void> => {
  const error = await loading.then(
    () => undefined,
    (failure: unknown) => failure,
  );
  callback?.(error, t);
};

/** Creates an instance. It can be listened to before it has a store. */
export const createBindableInstance = (): BindableInstance => {
  let bound: LayerStore | undefined;
  let names = new LocaleNames();
  let isStarting = false;
  const store = (): LayerStore => bound ?? attachedStore();
  const supply = (): TextSupply => ({ store: store() });
  const events = new InstanceEvents(() => instance.language);

  const switchTo = async (language: string): Promise<void> => {
    const locale = names.register(store(), language);
    const isSame = locale === store().locale;
    await store().setLocale(locale);
    // The store announces only a change, but i18next announces every call.
    if (isSame && locale === store().locale) events.emit("languageChanged");
  };

  const instance: i18n = {
    t: createT(supply),
    get language() {
      // i18next's own type also hides that there is no language at first.
      return (bound && names.nameOf(bound.locale)) as string;
    },
    get languages() {
      if (!bound) return [];
      const chain = chainOf(bound, bound.locale, channelOf(bound, defaultNamespaces()[0] ?? ""));
      const locales = [bound.locale, ...chain.map(({ locale }) => locale), optionsOf(bound).fallbackLocale];
      return distinct([instance.language, ...locales]);
    },
    get resolvedLanguage() {
      return bound?.state.language.locale;
    },
    get isInitialized() {
      return bound !== undefined && !isStarting;
    },
    exists: (keys, options = {}) => createCall(supply(), {}, keys, options).exists(),
    getFixedT: (lng, ns, keyPrefix) =>
      createT(supply, { lng: lng ?? undefined, ns: ns ?? undefined, keyPrefix }),
    dir: (language) => (language ? directionOf(language) : store().state.dir),
    async changeLanguage(language, callback) {
      if (language === "cimode")
        throw refusals.error(
          'the language "cimode"',
          "Attach a store without messages, which shows the keys.",
        );
      await finish(switchTo(language || instance.language), instance, callback);
      return instance.t;
    },
    loadNamespaces(namespaces, callback) {
      const loads = [namespaces].flat().map((name) => store().load({ channel: channelOf(store(), name) }));
      return finish(Promise.all(loads), instance, callback);
    },
    hasLoadedNamespace: (name) =>
      chainOf(store(), store().locale, channelOf(store(), name)).every(({ messages }) => messages),
    on(name: string, listener: (language: string) => void) {
      events.on(name, listener);
      return instance;
    },
    off(name, listener) {
      events.off(name, listener);
      return instance;
    },
  };
  refusals.addMembers(instance, REFUSED_METHODS, REFUSED_PROPERTIES);

  const announceStart = (): void => {
    isStarting = false;
    events.emit("languageChanged");
    events.emit("initialized");
  };
  const bind = (next: LayerStore): void => {
    bound = next;
    names = new LocaleNames();
    isStarting = next.state.loading !== undefined;
    events.follow(next);
    if (isStarting) void next.ready.then(() => bound === next && announceStart());
    else announceStart();
  };
  return { instance, bind };
};
