// https://cloud.google.com/translate/docs/basic/translating-text
import { send } from "../http.ts";
import { codeFor, type Service } from "../service.ts";

const CODES = { zh: "zh-CN", "zh-Hant": "zh-TW", "pt-PT": "pt-PT", "fr-CA": "fr-CA", nb: "no", fil: "tl" };

/** Translates with Google Cloud Translation. */
export const google: Service = {
  name: "Google",
  keyName: "GOOGLE_API_KEY",
  needs: () => ["apiKey"],
  maxTexts: 128,
  maxBytes: 30_000,
  reads: () => "html",
  async translate(texts, call) {
    const { data } = await send(call, {
      baseUrl: "https://translation.googleapis.com",
      path: "/language/translate/v2",
      headers: { "x-goog-api-key": call.apiKey },
      body: {
        q: texts.map(({ html }) => html),
        source: codeFor(call.sourceLocale, CODES),
        target: codeFor(call.locale, CODES),
        format: "html",
      },
      // Both quotas answer 403, and a wrong key 400. Only the quota of a minute is worth waiting for.
      judge: (status, body) =>
        status === 403 && /rate ?limit/i.test(body) ? "again" : /API.key/i.test(body) && "stop",
    });
    return data?.translations?.map?.(
      (translation?: { translatedText: string }) => translation?.translatedText,
    );
  },
};
