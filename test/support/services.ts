// Stand-ins for the translation services. Each refuses what its documentation says that it refuses.
import { json } from "node:stream/consumers";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { onTestFinished } from "vitest";
import { createProject } from "./cli.ts";
import { serve } from "./server.ts";

export const KEY = "s3cret-key";

/** Puts the words of a text in capitals, and leaves markup and placeholders alone. */
const shout = (text) =>
  text.replace(/<[a-z/][^>]*>|\{[^}]*\}|&[\w;]+;|(\p{L}+)/gu, (all, word) => word?.toUpperCase() ?? all);

const answerTo = (prompt) =>
  JSON.stringify(
    Object.fromEntries(Object.entries(JSON.parse(prompt)).map(([id, { text }]) => [id, shout(text)])),
  );

const chat = ({ model, messages, response_format: format }) => {
  if (model !== "m")
    return [404, { error: { message: `The model ${model} does not exist`, code: "model_not_found" } }];
  if (format && !/json/i.test(JSON.stringify(messages)))
    return [400, { error: { message: "The messages must name JSON" } }];
  return [
    200,
    {
      choices: [
        { message: { role: "assistant", content: answerTo(messages.at(-1).content) }, finish_reason: "stop" },
      ],
    },
  ];
};

const wrongKey = (key) => [
  401,
  { error: { message: `Incorrect API key provided: ${key?.slice(0, 13)}***` } },
];

export const SERVICES = {
  "POST /v2/translate": ({ text, source_lang: source, target_lang: target, tag_handling: tags }, headers) => {
    if (headers.authorization !== `DeepL-Auth-Key ${KEY}`) return [403, { message: "Forbidden" }];
    if (text.length > 50 || source !== "EN") return [400, { message: "Bad request" }];
    const isTextOnly = /^(DE-CH|FR-CA|KMR|PRS|GOM|TL|HE)$/.test(target);
    if (!isTextOnly && !/^(DE|FR|RU|NB|JA|PT-(BR|PT)|ZH-HAN[ST]|ES-419)$/.test(target))
      return [400, { message: "Value for 'target_lang' not supported." }];
    if (tags !== (isTextOnly ? undefined : "html")) return [400, { message: "Bad tag handling" }];
    return [200, { translations: text.map((one) => ({ detected_source_language: "EN", text: shout(one) })) }];
  },
  "POST /language/translate/v2": ({ q, format }, headers) => {
    if (headers["x-goog-api-key"] !== KEY)
      return [400, { error: { code: 400, message: "API key not valid. Please pass a valid API key." } }];
    if (q.length > 128 || format !== "html")
      return [400, { error: { code: 400, message: "Too many text segments" } }];
    return [
      200,
      { data: { translations: q.map((one) => ({ translatedText: shout(one).replaceAll("'", "&#39;") })) } },
    ];
  },
  "GET /languages": () => [
    200,
    ["en", "de", "ru", "nb", "zh", "zt", "pt", "pb", "es"].map((code) => ({ code, name: code, targets: [] })),
  ],
  "POST /translate": ({ q, format, api_key: key }) => {
    if (key !== KEY) return [403, { error: "Invalid API key" }];
    if (q.length > 3)
      return [400, { error: `Invalid request: request (${q.length}) exceeds text limit (3)` }];
    // In HTML it would translate each text node alone, and no test should pass that way.
    if (format !== "text") return [400, { error: "The sentences would be taken apart" }];
    // It answers with its entities decoded.
    const decoded = (text) =>
      text.replace(/&(amp|lt|gt);/g, (_, name) => ({ amp: "&", lt: "<", gt: ">" })[name]);
    return [200, { translatedText: q.map(shout).map(decoded) }];
  },
  "POST /api/chat": ({ model, messages, stream, format }) =>
    model !== "m" || stream !== false || format.type !== "object"
      ? [404, { error: `model '${model}' not found` }]
      : [200, { message: { role: "assistant", content: answerTo(messages.at(-1).content) }, done: true }],
  "POST /v1/chat/completions": (body, { authorization }) =>
    authorization === `Bearer ${KEY}` ? chat(body) : wrongKey(authorization),
  "POST /openai/v1/chat/completions": (body, headers) =>
    headers["api-key"] === KEY ? chat(body) : wrongKey(headers["api-key"]),
  "POST /v1/messages": ({ messages, max_tokens: limit }, headers) => {
    if (headers["x-api-key"] !== KEY)
      return [401, { type: "error", error: { type: "authentication_error", message: "invalid x-api-key" } }];
    if (!limit || !headers["anthropic-version"] || messages.some(({ role }) => role === "system"))
      return [400, { type: "error", error: { type: "invalid_request_error", message: "Invalid request" } }];
    const text = `\`\`\`json\n${answerTo(messages[0].content)}\n\`\`\``;
    return [
      200,
      {
        content: [
          { type: "thinking", thinking: "{" },
          { type: "text", text },
        ],
        stop_reason: "end_turn",
      },
    ];
  },
};

const KEY_NAMES = ["DEEPL", "GOOGLE", "LIBRETRANSLATE", "OPENAI", "AZURE_OPENAI", "ANTHROPIC"];

/**
 * A project that can reach nothing but a server of all these services, and no keyring. `interfere` gets the number of
 * each request, and may answer in the service's place with `[status, body, headers]`.
 */
export const withServices = async (files, { interfere, key = KEY } = {}) => {
  const bodies = [];
  const server = await serve(async (request, response) => {
    const body = request.method === "POST" ? await json(request) : undefined;
    if (body) bodies.push(body);
    const [status, answer, headers] = (await interfere?.(bodies.length, body)) ??
      SERVICES[`${request.method} ${request.url}`]?.(body, request.headers) ?? [404, {}];
    response
      .writeHead(status, { "content-type": "application/json", ...headers })
      .end(JSON.stringify(answer));
  });
  onTestFinished(server.close);
  const env = {
    ...Object.fromEntries(KEY_NAMES.map((name) => [`${name}_API_KEY`, key])),
    NODE_OPTIONS: `--import ${pathToFileURL(join(import.meta.dirname, "loopback-only.js"))}`,
    OPEN_PORT: new URL(server.url).port,
  };
  const project = createProject(files, env);
  env.PATH = project.path("bin");
  const translate = (provider, ...flags) =>
    project.run("translate", "--provider", provider, "--model", "m", "--base-url", server.url, ...flags);
  return {
    ...project,
    ...server,
    env,
    bodies,
    translate,
    catalog: (locale) => JSON.parse(project.read(`locales/${locale}.json`)),
  };
};
