import { remoteProvider } from "verbind/remote";
import { onTestFinished } from "vitest";
import { watched } from "./core.ts";
import { serve } from "./server.ts";

/** Replies that a test's server can give. */
export const reply =
  (body, status = 200, headers = {}) =>
  (_, response) =>
    response.writeHead(status, headers).end(body);

export const catalog = (messages) => (request, response) => {
  const body = JSON.stringify(messages);
  const etag = `"${Buffer.from(body).toString("hex")}"`;
  if (request.headers["if-none-match"] === etag) response.writeHead(304).end();
  else response.writeHead(200, { etag }).end(body);
};

export const dropped = (request) => request.socket.destroy();

export const memoryStorage = (items = new Map()) => ({
  items,
  getItem: async (key) => items.get(key),
  setItem: async (key, value) => void items.set(key, value),
});

/** A server that gives these replies in turn, and then the last one again. `visit` makes a store that asks it for German. */
export const catalogServer = async (...replies) => {
  const server = await serve((request, response) =>
    (replies[1] ? replies.shift() : replies[0])(request, response),
  );
  const controller = new AbortController();
  onTestFinished(() => {
    controller.abort();
    return server.close();
  });
  const provider = (options) =>
    remoteProvider({
      url: `${server.url}/{locale}/{channel}.json`,
      locales: ["de"],
      retries: 0,
      signal: controller.signal,
      ...options,
    });
  return {
    ...server,
    provider,
    answer(next) {
      replies = [next];
    },
    visit: (options, storeOptions) =>
      watched({ messages: { en: { a: "English" } }, providers: [provider(options)], ...storeOptions }),
  };
};
