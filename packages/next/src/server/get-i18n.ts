import type { I18n } from "@verbind/core";
import { forRequest } from "@verbind/server";
import { headers } from "next/headers";
import { notFound, unstable_rethrow } from "next/navigation";
import * as rootParams from "next/root-params";
import { cache } from "react";
import { settings } from "#verbind/app";
import { LOCALE_HEADER } from "../settings.ts";
import { shared } from "./site.ts";

const isLanguage = (locale: string): boolean =>
  shared.state.languages.some((language) => language.locale === locale);

/** The locale in the URL of the page that is being rendered. Reading it keeps the page static. */
const localeOfPage = async (): Promise<string | undefined> => {
  const getters: Record<string, (() => Promise<unknown>) | undefined> = rootParams;
  try {
    return settings.segment && ((await getters[settings.segment]?.()) as string | undefined);
  } catch (error) {
    // Server Actions and Route Handlers have no root parameters.
    unstable_rethrow(error);
    return undefined;
  }
};

/** The locale that the proxy has found in the URL, or else the one that the visitor prefers. */
const localeOfRequest = async (): Promise<string> => {
  const request = { headers: await headers() };
  const { cookie } = settings.routing;
  // Where the proxy has not run, the header is the visitor's own.
  const fromProxy = request.headers.get(LOCALE_HEADER);
  if (fromProxy && isLanguage(fromProxy)) return fromProxy;
  return (await forRequest(shared, request, { cookie })).locale;
};

const currentLocale = async (): Promise<string> => {
  const locale = await localeOfPage();
  if (locale === undefined) return localeOfRequest();
  // The segment matches any text, such as the name of a file that does not exist.
  return isLanguage(locale) ? locale : notFound();
};

/** All components of a request get the same fork, so the provider knows which lazy channels they have loaded. */
const forkIn = cache(async (locale: string): Promise<I18n> => {
  const local = shared.fork({ locale });
  await local.ready;
  return local;
});

/**
 * The store of the current request, with its text loaded. It works in Server Components, `generateMetadata`, Server
 * Actions and Route Handlers. Give a `locale` for text that is not in the page's language, such as an email.
 *
 * @example const { t } = await getI18n();
 */
export const getI18n = async ({ locale }: { locale?: string | undefined } = {}): Promise<I18n> =>
  forkIn(locale ?? (await currentLocale()));

/** Makes Next.js build the pages of every language. Export it from the root layout. */
export const generateStaticParams = (): Record<string, string>[] => {
  const { segment } = settings;
  return segment ? shared.state.languages.map(({ locale }) => ({ [segment]: locale })) : [];
};
