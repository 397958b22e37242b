import { savedChoice } from "@verbind/dom/internal";
import { settings } from "#verbind/app";

/** Saves a language where the proxy looks for it on the next visit. */
export const remember = (locale: string): void => {
  const { cookie = "lang" } = settings.routing;
  if (cookie) savedChoice({ cookie }).write(locale);
};
