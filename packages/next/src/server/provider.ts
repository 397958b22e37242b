import { dehydrate } from "@verbind/server";
import { createElement, type ReactElement, type ReactNode } from "react";
import { clientKeys } from "#verbind/keys";
import { ClientProvider } from "../client/provider.ts";
import { getI18n } from "./get-i18n.ts";

/** The props of `<I18nProvider>`. */
export interface NextProviderProps {
  /** Further keys to send with each page, by channel: those that Client Components get from data. */
  keys?: Record<string, readonly string[]> | undefined;
  children?: ReactNode;
}

/** Gives the page's language, and the text that they use, to the Client Components below it. It belongs in the root layout. */
export const I18nProvider = async ({
  keys: further = {},
  children,
}: NextProviderProps): Promise<ReactElement> => {
  const i18n = await getI18n();
  const channels = Object.keys({ ...clientKeys, ...further });
  const keysIn = (channel: string): string[] => [
    ...(clientKeys?.[channel] ?? []),
    ...(further[channel] ?? []),
  ];
  // A failure has been reported, and the browser tries again.
  await Promise.allSettled(channels.map((channel) => i18n.load({ channel })));
  const keys = clientKeys && Object.fromEntries(channels.map((channel) => [channel, keysIn(channel)]));
  return createElement(ClientProvider, { snapshot: dehydrate(i18n, { keys }) }, children);
};
