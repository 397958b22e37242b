// Starts the app for one request.
import { isSplit, routingOptions } from "#build/verbind.mjs";
import type { I18n } from "@verbind/core";
import { recordKeys } from "@verbind/core/internal";
import { dehydrate, languageHeaders } from "@verbind/server";
import {
  navigateTo,
  type NuxtApp,
  prerenderRoutes,
  useHead,
  useRequestEvent,
  useRequestHeaders,
  useResponseHeader,
  useRouter,
} from "nuxt/app";
import { arrivalAt } from "./arrival.ts";
import { useBasePath } from "./base.ts";
import { isPage } from "./pages.ts";
import { forkServerStore } from "./store.ts";
import { pathIn, routedLocales, routing } from "./urls.ts";

const setHeaders = (i18n: I18n, isNegotiated: boolean): void => {
  const headers = languageHeaders(i18n, routingOptions);
  useResponseHeader("Content-Language").value = headers["Content-Language"];
  if (!isNegotiated) return;
  const vary = useResponseHeader("Vary");
  vary.value = [vary.value ?? [], headers.Vary].flat().join(", ");
};

/**
 * Renders the page without its body, in the place of a redirect. Its script sends each visitor to their own language.
 * Without JavaScript, the visitor goes to `fallbackPath`.
 */
const leaveRedirectToBrowser = (nuxtApp: NuxtApp, fallbackPath: string): void => {
  const url = useBasePath() + fallbackPath;
  // Routing has percent-encoded any quote or angle bracket.
  useHead({ noscript: [{ innerHTML: `<meta http-equiv="refresh" content="0; url=${url}">` }] });
  nuxtApp.hook("app:rendered", ({ renderResult }) => {
    if (renderResult) renderResult.html = "";
  });
};

/** With split text, the snapshot has only the keys that the server has shown, which the code need not name. */
const addSnapshot = (nuxtApp: NuxtApp, i18n: I18n): void => {
  const shown = isSplit ? recordKeys(i18n) : undefined;
  nuxtApp.hook("app:rendered", () => {
    const keys = shown && Object.fromEntries([...shown].map(([channel, names]) => [channel, [...names]]));
    nuxtApp.payload["verbind"] = dehydrate(i18n, { keys });
  });
};

/** Gives the request its store, and either redirects it or puts the store's snapshot into the payload. */
export const startOnServer = (nuxtApp: NuxtApp): I18n => {
  const router = useRouter();
  const route = router.currentRoute.value;
  const sent: Record<string, string | undefined> = useRequestHeaders();
  const hasFailed = Boolean(nuxtApp.payload.error);
  const { locale, redirect, isNegotiated } = arrivalAt(
    router,
    { get: (name) => sent[name] ?? null },
    hasFailed,
  );
  const i18n = forkServerStore(locale);
  // A server component is a part of a page that has already been routed.
  if (nuxtApp.ssrContext?.islandContext) return i18n;

  setHeaders(i18n, isNegotiated);
  // The router has already followed a page's own `redirect`.
  const { path } = route.redirectedFrom ?? route;
  if (import.meta.prerender && isPage(router, route) && !hasFailed)
    prerenderRoutes(routedLocales().map((other) => decodeURI(pathIn(path, other))));

  const isForAllVisitors = import.meta.prerender || Boolean(useRequestEvent()?.context["cache"]);
  if (!redirect) addSnapshot(nuxtApp, i18n);
  else if (isForAllVisitors && !routing.parse(path).locale) leaveRedirectToBrowser(nuxtApp, redirect);
  else nuxtApp.hook("app:created", async () => void (await navigateTo(redirect, { redirectCode: 307 })));
  return i18n;
};
