// https://platform.claude.com/docs/en/api/messages
import { send } from "../http.ts";
import { languageModel, refusalError } from "./prompt.ts";

/** Translates with Anthropic's API. */
export const claude = languageModel(
  { name: "Claude", keyName: "ANTHROPIC_API_KEY", needs: () => ["apiKey", "model"] },
  async ({ system, user }, call) => {
    const {
      content,
      stop_reason: reason,
      stop_details: details,
    } = await send(call, {
      baseUrl: "https://api.anthropic.com",
      path: "/v1/messages",
      headers: { "x-api-key": call.apiKey, "anthropic-version": "2023-06-01" },
      body: { model: call.model, max_tokens: 8192, system, messages: [{ role: "user", content: user }] },
    });
    // Blocks of thinking have no text.
    const text = content?.map?.((block?: { text?: string }) => block?.text).join("");
    if (reason === "refusal") throw refusalError(details?.explanation || text || "it gives no reason");
    return { content: text, isCutOff: reason === "max_tokens" || reason === "model_context_window_exceeded" };
  },
);
