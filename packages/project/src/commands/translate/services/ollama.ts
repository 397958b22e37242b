// https://docs.ollama.com/api/chat
import { send } from "../http.ts";
import { chatOf, languageModel } from "./prompt.ts";

/** Translates with a model that Ollama serves. */
export const ollama = languageModel(
  // Its context is small by default, and a longer prompt is cut without a word.
  { name: "Ollama", keyName: "OLLAMA_API_KEY", needs: () => ["model"], maxBytes: 3000 },
  async (prompt, call) => {
    const properties = Object.fromEntries(prompt.ids.map((id) => [id, { type: "string" }]));
    const { message, done_reason: reason } = await send(call, {
      baseUrl: "http://127.0.0.1:11434",
      path: "/api/chat",
      headers: { authorization: call.apiKey && `Bearer ${call.apiKey}` },
      body: {
        model: call.model,
        messages: chatOf(prompt),
        stream: false,
        format: { type: "object", properties, required: prompt.ids },
        options: { temperature: 0 },
      },
    });
    return { content: message?.content, isCutOff: reason === "length" };
  },
);
