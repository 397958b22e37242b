import { fallbackOrder } from "../locale/fallbacks.ts";
import { matchLocale } from "../locale/match.ts";
import { canonical } from "../locale/subtags.ts";
import { optionsOf } from "../store/inspect.ts";
import type { I18n } from "../types/i18n.ts";
import { isString } from "../util/helpers.ts";

/**
 * The best of a record's own texts, by the chain that a key takes; `""` if there is none. It is plain text, no message.
 *
 * @example localized(i18n, { en: "Widget", de: "Gerät" });
 */
export const localized = (
  i18n: I18n<any>,
  texts: Readonly<Record<string, string | null | undefined>> | null | undefined,
  scope?: { locale?: string | undefined },
): string => {
  if (!texts) return "";
  const options = optionsOf(i18n);
  const wanted = fallbackOrder(canonical(scope?.locale ?? i18n.locale), options);
  const available = Object.keys(texts).filter((locale) =>
    options.keepEmpty ? isString(texts[locale]) : texts[locale],
  );
  const best = matchLocale(wanted, available);
  return best === undefined ? "" : (texts[best] ?? "");
};
