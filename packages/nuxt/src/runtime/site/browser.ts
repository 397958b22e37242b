// Starts the app in the browser.
import { routingOptions } from "#build/verbind.mjs";
import type { I18n } from "@verbind/core";
import type { Snapshot } from "@verbind/server";
import { type NuxtApp, useRouter } from "nuxt/app";
import { arrivalAt } from "./arrival.ts";
import { useBasePath } from "./base.ts";
import { createBrowserStore } from "./store.ts";

/** Browsers keep a cookie no longer than 400 days. */
const COOKIE_SECONDS = 400 * 86_400;

/** A sandboxed frame throws at any use of cookies. The page then works without them. */
const withCookies = <Result>(action: () => Result): Result | null => {
  try {
    return action();
  } catch {
    return null;
  }
};

/** What the browser would tell a server. */
const BROWSER_HEADERS: Pick<Headers, "get"> = {
  get: (name) => (name === "cookie" ? withCookies(() => document.cookie) : navigator.languages.join()),
};

const rememberLanguage = (i18n: I18n): void => {
  const { cookie = "lang" } = routingOptions;
  if (!cookie) return;
  const write = (): void => {
    const value = encodeURIComponent(i18n.state.language.locale);
    withCookies(() => {
      document.cookie = `${cookie}=${value}; Path=/; Max-Age=${COOKIE_SECONDS}; SameSite=Lax`;
    });
  };
  write();
  i18n.on("locale", write);
};

/**
 * Gives the page its store, or nothing if the visitor is leaving for another URL. A static or cached page has met no
 * server that could redirect this visitor.
 */
export const startInBrowser = ({ payload }: NuxtApp): I18n | undefined => {
  const { locale, redirect } = arrivalAt(useRouter(), BROWSER_HEADERS, Boolean(payload.error));
  if (redirect) {
    location.replace(useBasePath() + redirect);
    return undefined;
  }
  const i18n = createBrowserStore(locale, payload["verbind"] as Snapshot | undefined);
  rememberLanguage(i18n);
  return i18n;
};
