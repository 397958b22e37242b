// https://docs.libretranslate.com
import { matchLocale } from "@verbind/core";
import { send } from "../http.ts";
import { type Service, ServiceError, unsupported } from "../service.ts";

const BASE_URL = "https://libretranslate.com";

/** The codes of older servers that are no language tags. */
const OLD_CODES: Record<string, string> = { zt: "zh-Hant", pb: "pt-BR" };

/** Each server has its own languages, and is asked for them once. */
export const createLibreTranslate = (): Service => {
  let codes: Map<string, string> | undefined;
  const codeOf = (locale: string): string => {
    const match = matchLocale(locale, [...codes!.keys()]);
    if (!match) throw unsupported(locale);
    return codes!.get(match)!;
  };
  return {
    name: "LibreTranslate",
    keyName: "LIBRETRANSLATE_API_KEY",
    needs: (baseUrl) => (baseUrl ? [] : ["apiKey"]),
    maxTexts: Infinity,
    maxBytes: 30_000,
    // Its HTML mode translates each text node alone, so it would never see a whole sentence.
    reads: () => "marked",
    async translate(texts, call) {
      if (!codes) {
        const languages: { code: string }[] = await send(call, { baseUrl: BASE_URL, path: "/languages" });
        if (!Array.isArray(languages))
          throw new ServiceError("stop", "it lists no languages; is the base URL right?");
        codes = new Map(languages.map(({ code }) => [OLD_CODES[code] ?? code, code]));
      }
      const { translatedText } = await send(call, {
        baseUrl: BASE_URL,
        path: "/translate",
        body: {
          q: texts.map(({ marked }) => marked),
          source: codeOf(call.sourceLocale),
          target: codeOf(call.locale),
          format: "text",
          api_key: call.apiKey,
        },
        // A server sets its own limits on the number of texts and on their length.
        judge: (status, body) =>
          status === 400 && /exceeds/.test(body) ? "fewer" : /API key/i.test(body) && "stop",
      });
      return translatedText;
    },
  };
};
