import { type AnySchema, type I18n, type Translator, VerbindError } from "@verbind/core";
import {
  type ComponentInternalInstance,
  computed,
  type ComputedRef,
  inject,
  type MaybeRefOrGetter,
  type ShallowRef,
  toValue,
} from "vue";
import { tracked } from "./changes.ts";

/** A store in a ref that is triggered at each of its changes while the app is mounted. Vue never sees what is inside. */
export type StoreRef = ShallowRef<I18n<AnySchema>>;

/** An optional argument that may also be a ref or a getter. */
export type MaybeReactive<Value> = MaybeRefOrGetter<Value | undefined>;

/** The key under which the store is provided. */
export const STORE_KEY = "verbind";

/** The store of the nearest provider, or of the app. */
export const useStoreRef = (): StoreRef => {
  const store = inject<StoreRef | null>(STORE_KEY, null);
  if (!store) throw new VerbindError("no-provider", {}, "add app.use(I18nPlugin, i18n)");
  return store;
};

/** The translator for a component, in a channel and a pinned locale if those are given. */
export type TranslatorOf = (
  instance: ComponentInternalInstance | null | undefined,
  channel?: string,
  locale?: string,
) => Translator<AnySchema, string>;

/** A ref to the `t` of some scope. */
export type TranslatorRef = ComputedRef<Translator<AnySchema, string>>;

/** Most labels are in the default scope, so they share one `computed`. */
const defaultTranslators = /* @__PURE__ */ new WeakMap<StoreRef, TranslatorRef>();

/** A scope's translator. What depends on it runs again only when its text can have changed. */
export const trackTranslator = (
  store: StoreRef,
  channel?: MaybeReactive<string>,
  locale?: MaybeReactive<string>,
): TranslatorRef => {
  if (channel !== undefined || locale !== undefined)
    return computed(() =>
      tracked(store.value).translator({ locale: toValue(locale), channel: toValue(channel) }),
    );
  const translator =
    defaultTranslators.get(store) ?? computed(() => tracked(store.value).translator<string>());
  defaultTranslators.set(store, translator);
  return translator;
};
