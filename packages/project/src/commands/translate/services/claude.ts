// https://platform.claude.com/docs/en/api/messages
import { send } from "../http.ts";
import { languageModel } from "./prompt.ts";

/** Translates with Anthropic's API. */
export const claude = languageModel(
  { name: "Claude", keyName: "ANTHROPIC_API_KEY", needs: () => ["apiKey", "model"] },
  async ({ system, user }, call) => {
    const { content } = await send(call, {
      baseUrl: "https://api.anthropic.com",
      path: "/v1/messages",
      headers: { "x-api-key": call.apiKey, "anthropic-version": "2023-06-01" },
      body: { model: call.model, max_tokens: 8192, system, messages: [{ role: "user", content: user }] },
    });
    // Blocks of thinking have no text.
    return content?.map?.((block?: { text?: string }) => block?.text).join("");
  },
);
