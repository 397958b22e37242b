import type { I18n, Scope } from "@verbind/core";
import { I18nProvider } from "@verbind/react";
import { useProvidedStore } from "@verbind/react/internal";
import {
  createContext,
  createElement,
  type ReactElement,
  type ReactNode,
  useContext,
  useMemo,
  useSyncExternalStore,
} from "react";
import { instanceOver, storeBehind } from "./attach.ts";
import { attached, attachedStore, type LayerStore } from "./attached.ts";
import { createT, type FixedOptions } from "./fixed-t.ts";
import { channelOf, defaultNamespaces } from "./lookup.ts";
import { refusals } from "./refusals.ts";
import type { TextSupply } from "./translation.ts";
import type { i18n, OneOrMore, ReactSettings, TFunction } from "./types.ts";

const DefaultNamespaceContext = /* @__PURE__ */ createContext<OneOrMore | undefined>(undefined);

interface I18nextProviderProps {
  /** An instance, or a store such as a request's fork. */
  i18n: i18n | I18n<any>;
  defaultNS?: OneOrMore | undefined;
  children?: ReactNode;
}

/** Gives an instance to the components below it. It is also the provider that the hooks of `verbind/react` need. */
export const I18nextProvider = ({ i18n, defaultNS, children }: I18nextProviderProps): ReactElement =>
  createElement(
    I18nProvider,
    { i18n: storeBehind(i18n) },
    createElement(DefaultNamespaceContext.Provider, { value: defaultNS }, children),
  );

/** The namespaces of a component that names none. */
export const useDefaultNamespaces = (): OneOrMore =>
  useContext(DefaultNamespaceContext) ?? defaultNamespaces();

/**
 * Returns a function that gives a store's supply of text. A `t` can reach any namespace, so the supply records the
 * scopes that are read through it, and is replaced when the text of one of those can have changed.
 */
const trackSupply = (store: LayerStore): (() => TextSupply) => {
  const seen = new Map<string, { scope: Scope; translator: unknown }>();
  const onScope = (scope: Scope): void => {
    const id = `${scope.channel} ${scope.locale}`;
    if (!seen.has(id)) seen.set(id, { scope, translator: store.translator(scope) });
  };
  let supply: TextSupply = { store, onScope };
  return () => {
    for (const entry of seen.values()) {
      const translator = store.translator(entry.scope);
      if (translator !== entry.translator) supply = { store, onScope };
      entry.translator = translator;
    }
    return supply;
  };
};

/** The text of the given instance, or else of the nearest provider, or else of the attached store. */
export const useSupply = (given: i18n | undefined): TextSupply => {
  const provided = useProvidedStore();
  const store = given ? storeBehind(given) : (provided ?? attachedStore());
  const read = useMemo(() => trackSupply(store), [store]);
  return useSyncExternalStore(store.subscribe, read, read);
};

/** A list of namespaces is a new array in each render, so this `t` depends on the content of its options. */
const useFixedT = (supply: TextSupply, fixed: FixedOptions): TFunction => {
  const json = JSON.stringify(fixed);
  return useMemo(() => createT(() => supply, JSON.parse(json)), [supply, json]);
};

interface UseTranslationOptions extends Pick<ReactSettings, "useSuspense" | "nsMode"> {
  keyPrefix?: string | undefined;
  lng?: string | undefined;
  i18n?: i18n | undefined;
}

type UseTranslationResult = [t: TFunction, i18n: i18n, ready: boolean] & {
  t: TFunction;
  i18n: i18n;
  ready: boolean;
};

const HOOK_OPTIONS = ["keyPrefix", "lng", "i18n", "useSuspense", "nsMode"];
const HOOK_REMEDIES = { "*": "Remove it. Components follow every change of the store's text." };

/**
 * react-i18next's hook. It loads all of the namespaces, and its `t` looks in the first.
 *
 * @example const { t, i18n } = useTranslation("settings", { keyPrefix: "account" });
 */
export const useTranslation = <_Namespace = unknown, _KeyPrefix = unknown>(
  ns?: OneOrMore,
  options: UseTranslationOptions = {},
): UseTranslationResult => {
  refusals.checkOptions("useTranslation", options, HOOK_OPTIONS, HOOK_REMEDIES);
  const { react = {} } = attached.options;
  const { keyPrefix, lng, useSuspense = react.useSuspense ?? true, nsMode = react.nsMode } = options;
  const defaults = useDefaultNamespaces();
  const supply = useSupply(options.i18n);
  const { store } = supply;

  const namespaces = [ns?.length ? ns : defaults].flat();
  const t = useFixedT(supply, { ns: nsMode === "fallback" ? namespaces : namespaces[0], lng, keyPrefix });

  const scopes = namespaces.map((name) => ({ channel: channelOf(store, name), locale: lng }));
  for (const scope of scopes) supply.onScope?.(scope);
  const pending = scopes.map((scope) => store.translator(scope).pending).find(Boolean);
  if (pending && useSuspense) throw pending;

  const result = { t, i18n: instanceOver(store), ready: !pending };
  return Object.assign<[TFunction, i18n, boolean], typeof result>([t, result.i18n, result.ready], result);
};
