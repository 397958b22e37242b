import { randomBytes } from "node:crypto";
import type { IncomingMessage, ServerResponse } from "node:http";
import { type TranslationChange, ProjectError, type ResolvedConfig } from "@verbind/project/internal";
import { pageHtml } from "../html.ts";
import { refusalOf } from "./guard.ts";
import { createWorkspace } from "./workspace.ts";

/** Answers the editor's HTTP requests, and has the token that authorizes them. */
export interface EditorHandler {
  token: string;
  handle(request: IncomingMessage, response: ServerResponse): Promise<void>;
}

type HttpReply = [status: number, body: string, type?: string];

const MAX_BODY = 2 ** 22;

const isChange = (change: Partial<TranslationChange> | null): boolean =>
  (["locale", "channel", "key", "message", "base", "source"] as const).every(
    (field) => typeof change?.[field] === "string",
  ) && (change!.references ?? []).every((spelling) => typeof spelling === "string");

/** The changes in a request, unless it is too large or holds something else. */
const changesIn = async (request: IncomingMessage): Promise<TranslationChange[] | undefined> => {
  const chunks: Buffer[] = [];
  let size = 0;
  for await (const chunk of request) {
    size += chunk.length;
    if (size <= MAX_BODY) chunks.push(chunk);
  }
  try {
    const changes: unknown = JSON.parse(Buffer.concat(chunks).toString());
    return Array.isArray(changes) && changes.every(isChange) ? changes : undefined;
  } catch {
    return undefined;
  }
};

/** The editor's page and calls. A request names messages, never a path, so only catalogs and their status are written. */
export const createHandler = (config: ResolvedConfig): EditorHandler => {
  const token = randomBytes(24).toString("base64url");
  const workspace = createWorkspace(config);
  const json = (value: unknown): HttpReply => [200, JSON.stringify(value), "application/json"];

  const answer = async (request: IncomingMessage): Promise<HttpReply> => {
    const url = new URL(`http://localhost/${request.url!.slice(1)}`);
    const refusal = refusalOf(request, url, token);
    if (refusal) return [403, refusal];
    switch (`${request.method} ${url.pathname}`) {
      case "GET /":
        return [200, pageHtml(), "text/html"];
      case "GET /open":
        return json(await workspace.open(url.searchParams.get("locale")));
      case "POST /save": {
        const changes = await changesIn(request);
        return changes
          ? json(await workspace.save(changes))
          : [400, "The request is no list of changes, or is over 4 MB."];
      }
      default:
        return [404, "The editor has no such address."];
    }
  };

  return {
    token,
    async handle(request, response) {
      const [status, body, type = "text/plain"] = await answer(request).catch((error: Error): HttpReply => {
        if (!(error instanceof ProjectError)) console.error(error);
        return [error instanceof ProjectError ? 409 : 500, error.message];
      });
      response.writeHead(status, {
        "content-type": `${type}; charset=utf-8`,
        "cache-control": "no-store",
        "referrer-policy": "same-origin",
        "x-content-type-options": "nosniff",
      });
      response.end(body);
    },
  };
};
