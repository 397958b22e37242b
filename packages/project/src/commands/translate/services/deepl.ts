// https://developers.deepl.com/api-reference/translate
import { send } from "../http.ts";
import { codeFor, type Service } from "../service.ts";

const LANGUAGES = { nb: "nb", fil: "tl" };

/** Only a target has variants, and for English and Portuguese it needs one. */
const TARGETS = {
  ...LANGUAGES,
  en: "en-US",
  "en-GB": "en-GB",
  "es-419": "es-419",
  pt: "pt-BR",
  "pt-PT": "pt-PT",
  zh: "zh-Hans",
  "zh-Hant": "zh-Hant",
};

/** Translates with DeepL. */
export const deepl: Service = {
  name: "DeepL",
  keyName: "DEEPL_API_KEY",
  needs: () => ["apiKey"],
  maxTexts: 50,
  // A request may have 128 KiB, the context included.
  maxBytes: 100_000,
  reads: "html",
  async translate(texts, call) {
    const { translations } = await send(call, {
      baseUrl: call.apiKey!.endsWith(":fx") ? "https://api-free.deepl.com" : "https://api.deepl.com",
      path: "/v2/translate",
      headers: { authorization: `DeepL-Auth-Key ${call.apiKey}` },
      body: {
        text: texts.map(({ html }) => html),
        source_lang: codeFor(call.sourceLocale.split("-")[0]!, LANGUAGES).toUpperCase(),
        target_lang: codeFor(call.locale, TARGETS).toUpperCase(),
        tag_handling: "html",
        context: call.context,
      },
    });
    return translations?.map?.((translation?: { text: string }) => translation?.text);
  },
};
