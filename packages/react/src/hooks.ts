import {
  type Channel,
  type Formatters,
  formatters,
  type I18n,
  type Scope,
  type Strings,
  type Translator,
} from "@verbind/core";
import {
  createStrings,
  type LocaleControls,
  type RegisteredSchema,
  trackState,
} from "@verbind/core/internal";
import { useMemo, useSyncExternalStore } from "react";
import { type Provided, useProvided } from "./provider.ts";

const subscribeToNothing = (): (() => void) => () => {};
const readNothing = (): undefined => undefined;

/** A scope's translator. Under `suspense`, this suspends the component while the scope is loading. */
export const translatorIn = ({ i18n, suspense }: Provided, scope?: Scope<string>): Translator<any, any> => {
  const t = i18n.translator(scope);
  if (suspense && t.pending) throw t.pending;
  return t;
};

/** The nearest provider's store. Changes to it do not render the component. */
export const useI18n = <Schema = RegisteredSchema>(): I18n<Schema> => useProvided().i18n;

/**
 * The `t` of a channel. It is a new function whenever its text can have changed, so it is a sound dependency.
 *
 * @example const t = useT("tooltip");
 */
export const useT = <Schema = RegisteredSchema, InChannel extends Channel<Schema> | "default" = "default">(
  channel?: InChannel,
  options?: { locale?: string | undefined },
): Translator<Schema, InChannel> => {
  const scope = { channel, locale: options?.locale };
  const isScoped = channel || scope.locale;
  const provided = useProvided({ followsDefaultText: !isScoped });
  // The provider listens for changes to the default scope. Any other scope needs a subscription of its own.
  const subscribe = isScoped ? provided.i18n.subscribe : subscribeToNothing;
  const read = isScoped ? (): unknown => provided.i18n.translator(scope) : readNothing;
  useSyncExternalStore(subscribe, read, read);
  return translatorIn(provided, scope);
};

/**
 * The texts of a channel, by key.
 *
 * @example const strings = useStrings(); strings["menu.file"];
 */
export const useStrings = <
  Schema = RegisteredSchema,
  InChannel extends Channel<Schema> | "default" = "default",
>(
  channel?: InChannel,
  options?: { locale?: string | undefined },
): Strings<Schema, InChannel> => {
  const t = useT<any, string>(channel, options);
  return useMemo(() => createStrings(t) as Strings<Schema, InChannel>, [t]);
};

/** The locale, the languages and `setLocale`. Progress renders the component only if it reads `loading`. */
export const useLocale = (): LocaleControls => {
  const i18n = useI18n();
  const read = useMemo(() => trackState(i18n, { setLocale: i18n.setLocale }), [i18n]);
  return useSyncExternalStore(i18n.subscribe, read, read);
};

/** The store's formatters. They are a new object whenever their results can have changed. */
export const useFormatters = (): Formatters => {
  const i18n = useI18n();
  const read = (): Formatters => formatters(i18n);
  return useSyncExternalStore(i18n.subscribe, read, read);
};
