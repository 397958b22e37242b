// https://developers.deepl.com/api-reference/translate
// https://developers.deepl.com/docs/getting-started/supported-languages
import { send } from "../http.ts";
import { codeFor, type LocalePair, type SentenceSpelling, type Service } from "../service.ts";

/** The languages for which DeepL has a code of its own. Any other is sent as it is, so new ones work at once. */
const LANGUAGES = { nb: "nb", no: "nb", fil: "tl", ku: "kmr", kok: "gom" };

/** Only a target has variants, and for English and Portuguese it needs one. */
const TARGETS = {
  ...LANGUAGES,
  "de-CH": "de-CH",
  en: "en-US",
  "en-GB": "en-GB",
  "es-419": "es-419",
  "fa-AF": "prs",
  "fr-CA": "fr-CA",
  pt: "pt-BR",
  "pt-PT": "pt-PT",
  zh: "zh-Hans",
  "zh-Hant": "zh-Hant",
};

/** The codes for which DeepL lists tag handling. Both the source and the target need it. */
const WITH_TAG_HANDLING = new Set(
  `AR BG CS DA DE EL EN EN-GB EN-US ES ES-419 ET FI FR HU ID IT JA KO LT LV NB NL PL PT PT-BR PT-PT RO RU SK SL SV TR UK
  ZH ZH-HANS ZH-HANT`.split(/\s+/),
);

const codesOf = ({ sourceLocale, locale }: LocalePair): { source: string; target: string } => ({
  source: codeFor(sourceLocale.split("-")[0]!, LANGUAGES).toUpperCase(),
  target: codeFor(locale, TARGETS).toUpperCase(),
});

const spellingFor = (pair: LocalePair): SentenceSpelling => {
  const { source, target } = codesOf(pair);
  return WITH_TAG_HANDLING.has(source) && WITH_TAG_HANDLING.has(target) ? "html" : "marked";
};

/** Translates with DeepL. */
export const deepl: Service = {
  name: "DeepL",
  keyName: "DEEPL_API_KEY",
  needs: () => ["apiKey"],
  maxTexts: 50,
  // A request may have 128 KiB, the context included.
  maxBytes: 100_000,
  reads: spellingFor,
  async translate(texts, call) {
    const { source, target } = codesOf(call);
    const spelling = spellingFor(call);
    const { translations } = await send(call, {
      baseUrl: call.apiKey!.endsWith(":fx") ? "https://api-free.deepl.com" : "https://api.deepl.com",
      path: "/v2/translate",
      headers: { authorization: `DeepL-Auth-Key ${call.apiKey}` },
      body: {
        text: texts.map((text) => text[spelling]),
        source_lang: source,
        target_lang: target,
        tag_handling: spelling === "html" ? "html" : undefined,
        context: call.context,
      },
    });
    return translations?.map?.((translation?: { text: string }) => translation?.text);
  },
};
