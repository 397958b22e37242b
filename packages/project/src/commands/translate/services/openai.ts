// https://platform.openai.com/docs/api-reference/chat
// https://learn.microsoft.com/azure/foundry/openai/api-version-lifecycle
import { errorIn, send } from "../http.ts";
import { type ServiceCall, ServiceError } from "../service.ts";
import { chatOf, languageModel, type ModelReply, type Prompt, refusalError } from "./prompt.ts";

/** An account without credit answers 429 too, and one text may be why a whole request is refused. */
const judge = (status: number, body: string): ServiceError["remedy"] | false =>
  /insufficient_quota/.test(body)
    ? "stop"
    : status === 400 && /content_filter|context_length/.test(body) && "fewer";

const complete = async (
  prompt: Prompt,
  call: ServiceCall,
  request: { path: string; headers: Record<string, string | undefined>; hasJsonMode: boolean },
): Promise<ModelReply> => {
  const { choices } = await send(call, {
    ...request,
    baseUrl: "https://api.openai.com/v1",
    body: {
      model: call.model,
      messages: chatOf(prompt),
      response_format: request.hasJsonMode ? { type: "json_object" } : undefined,
    },
    judge,
  });
  const { message, error, finish_reason: reason } = choices?.[0] ?? {};
  if (error) throw new ServiceError("stop", `it answers with an error: ${errorIn({ error })}`);
  if (message?.refusal) throw refusalError(message.refusal);
  if (reason === "content_filter") throw refusalError("the service's content filter has blocked the answer");
  return { content: message?.content, isCutOff: reason === "length" };
};

/** Translates with OpenAI's API, or one that is compatible. */
export const openai = languageModel(
  {
    name: "OpenAI",
    keyName: "OPENAI_API_KEY",
    needs: (baseUrl) => (baseUrl ? ["model"] : ["apiKey", "model"]),
  },
  (prompt, call) =>
    complete(prompt, call, {
      // Compatible servers have paths of their own. With none given, it is the usual one.
      path:
        call.baseUrl && new URL(call.baseUrl).pathname === "/" ? "/v1/chat/completions" : "/chat/completions",
      headers: { authorization: call.apiKey && `Bearer ${call.apiKey}` },
      // They also disagree on how JSON is asked for.
      hasJsonMode: !call.baseUrl,
    }),
);

/** Translates with an Azure OpenAI deployment. */
export const azure = languageModel(
  { name: "Azure OpenAI", keyName: "AZURE_OPENAI_API_KEY", needs: () => ["apiKey", "model", "baseUrl"] },
  (prompt, call) =>
    complete(prompt, call, {
      path: "/openai/v1/chat/completions",
      headers: { "api-key": call.apiKey },
      hasJsonMode: true,
    }),
);
