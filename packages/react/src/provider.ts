import { type I18n, VerbindError } from "@verbind/core";
import { ignore, localeFor } from "@verbind/core/internal";
import {
  createContext,
  createElement,
  type ReactElement,
  type ReactNode,
  useContext,
  useEffect,
  useMemo,
  useSyncExternalStore,
} from "react";

/** What a provider gives the components below it. */
export interface Provided {
  i18n: I18n<any>;
  suspense: boolean | undefined;
}

const StoreContext = /* @__PURE__ */ createContext<Provided | undefined>(undefined);

/**
 * Holds the same as `StoreContext`, but in a new object whenever the default channel's text can have changed. Most text
 * is in that channel, and one context is much cheaper than a subscription for each label.
 */
const TextContext = /* @__PURE__ */ createContext<Provided | undefined>(undefined);

const noProvider = (): never => {
  throw new VerbindError("no-provider", {}, "add <I18nProvider i18n={i18n}> above this component");
};

/**
 * What the nearest provider gives. With `followsDefaultText`, the component renders again when the default scope's text
 * changes. It is an option and not a second hook, because it can differ from one render to the next.
 */
export const useProvided = ({ followsDefaultText = false } = {}): Provided =>
  useContext(followsDefaultText ? TextContext : StoreContext) ?? noProvider();

/** The nearest provider's store, if there is a provider. */
export const useProvidedStore = (): I18n<any> | undefined => useContext(StoreContext)?.i18n;

/** `i18n` itself, or with a `locale`, a fork of it in that locale. */
const useStoreIn = (i18n: I18n<any>, locale: string | undefined): I18n<any> => {
  const isForked = Boolean(locale);
  // One fork serves all values of `locale`, so that the old text stays while the new is loading.
  // oxlint-disable-next-line react-hooks/exhaustive-deps
  const store = useMemo(() => (locale ? i18n.fork({ locale }) : i18n), [i18n, isForked]);
  useEffect(() => {
    // An unsupported locale means the fallback locale, as it does for a new fork.
    if (locale) store.setLocale(localeFor(i18n, locale)).catch(ignore);
  }, [i18n, store, locale]);
  return store;
};

/** The props of `<I18nProvider>`. */
export interface I18nProviderProps {
  /** The store. A nested provider takes that of the one above it. */
  i18n?: I18n<any> | undefined;
  /** Shows the subtree in this locale, whatever the rest of the page is in. */
  locale?: string | undefined;
  /** Suspends a component whose text has not loaded yet. Nested providers inherit it. */
  suspense?: boolean | undefined;
  children?: ReactNode;
}

/** Gives a store to the components below it. */
export const I18nProvider = (props: I18nProviderProps): ReactElement => {
  const outer = useContext(StoreContext);
  const i18n = useStoreIn(props.i18n ?? outer?.i18n ?? noProvider(), props.locale);
  const suspense = props.suspense ?? outer?.suspense;

  const readTranslator = (): unknown => i18n.translator();
  const t = useSyncExternalStore(i18n.subscribe, readTranslator, readTranslator);
  const store = useMemo(() => ({ i18n, suspense }), [i18n, suspense]);
  // oxlint-disable-next-line react-hooks/exhaustive-deps
  const text = useMemo(() => ({ ...store }), [store, t]);

  const inner = createElement(TextContext.Provider, { value: text }, props.children);
  return createElement(StoreContext.Provider, { value: store }, inner);
};
