import { chunksOf, concat } from "./body.ts";
import type { RemoteOptions } from "./options.ts";

/** A reply's body, and the tag by which to ask whether it has changed. */
export interface Copy {
  bytes: Uint8Array;
  etag?: string | undefined;
  /** The server forbids storing it. */
  isNoStore?: boolean;
}

export interface Download {
  url: string;
  /** The copy at hand. It is the result if the server says that nothing has changed. */
  known?: Copy | undefined;
  signal?: AbortSignal | undefined;
  progress?: ((fraction: number) => void) | undefined;
}

/** Why a catalog could not be had. */
export class RemoteError extends Error {
  /** The server's status, if that is the fault. */
  declare readonly status?: number;
  /** No reply came, or only part of one. */
  declare readonly isUnreachable?: boolean;
  /** The milliseconds that the server has asked to be left alone. */
  declare readonly retryAfter?: number;

  constructor(url: string, fault: string, details?: Partial<RemoteError>) {
    super(`${url}: ${fault}`);
    Object.assign(this, details);
  }
}

const FIRST_DELAY = 250;

/** A server that asks for a longer wait is not asked again: somebody is looking at a picker. */
const MAX_DELAY = 30_000;

const retryAfterOf = ({ headers }: Response): number => {
  const value = headers.get("retry-after") ?? "";
  return (/^\d+$/.test(value) ? Number(value) * 1000 : Date.parse(value) - Date.now()) || 0;
};

/**
 * How far a download has come. The length of a compressed or unsized reply is unknown, so its progress nears 1 from
 * a guess. Another origin hides that it compresses, so a stated length may prove too small.
 */
const progressOf = ({ headers }: Response, known: Copy | undefined): ((received: number) => number) => {
  const length = Number(headers.get("content-length"));
  if (length && !headers.has("content-encoding")) return (received) => Math.min(received / length, 0.99);
  const guess = known?.bytes.length || length * 4 || 100_000;
  return (received) => 0.99 * (1 - Math.exp((-2 * received) / guess));
};

/** A header of ours would cost a page a preflight at another origin, where the browser revalidates by itself. */
const isOtherOrigin = (url: string): boolean =>
  /^https?:/.test(globalThis.location?.origin) && !url.startsWith(`${location.origin}/`);

const attempt = async (options: RemoteOptions, { url, known, signal, progress }: Download): Promise<Copy> => {
  const { timeout = 10_000, maxBytes = 2 ** 24, fetch = globalThis.fetch } = options;
  const controller = new AbortController();
  const abort = (): void => controller.abort();
  signal?.addEventListener("abort", abort);

  /** The clock starts anew for each piece of the reply. */
  const inTime = <Result>(step: Promise<Result>): Promise<Result> => {
    let timer: ReturnType<typeof setTimeout>;
    const silence = new Promise<never>((_, reject) => {
      const error = (): Error => new RemoteError(url, `no answer for ${timeout} ms`, { isUnreachable: true });
      timer = setTimeout(() => reject(error()), Math.min(timeout || Infinity, 2 ** 31 - 1));
    });
    return Promise.race([step, silence]).finally(() => clearTimeout(timer));
  };

  let response: Response | undefined;
  try {
    const headers: Record<string, string> =
      known?.etag && !isOtherOrigin(url) ? { "If-None-Match": known.etag } : {};
    response = await inTime(fetch(url, { headers, cache: "no-cache", signal: controller.signal }));
    const { status } = response;
    const isNoStore = /(^|,)\s*no-store\s*(,|$)/i.test(response.headers.get("cache-control") ?? "");
    if (status === 304 && known) return isNoStore ? { ...known, isNoStore } : known;
    if (!response.ok) {
      throw new RemoteError(url, `status ${status} ${response.statusText}`.trim(), {
        status,
        retryAfter: retryAfterOf(response),
      });
    }

    const fractionAt = progressOf(response, known);
    const chunks: Uint8Array[] = [];
    let received = 0;
    for await (const chunk of chunksOf(response, inTime)) {
      received += chunk.length;
      if (received > maxBytes) throw new RemoteError(url, `the reply is over ${maxBytes} bytes (maxBytes)`);
      chunks.push(chunk);
      progress?.(fractionAt(received));
    }
    const bytes = concat(chunks, received);
    return { bytes, etag: response.headers.get("etag") ?? undefined, isNoStore };
  } catch (cause) {
    abort();
    if (cause instanceof RemoteError) throw cause;
    const reason = ((cause as Error).cause as Error | undefined)?.message || (cause as Error).message;
    const fault = response ? "the connection was cut" : "the request failed";
    throw new RemoteError(url, `${fault} (${reason})`, { cause, isUnreachable: true });
  } finally {
    signal?.removeEventListener("abort", abort);
  }
};

const mayPass = ({ status, isUnreachable }: RemoteError): boolean =>
  isUnreachable ? globalThis.navigator?.onLine !== false : /^(408|429|50[0234])$/.test(`${status}`);

const wait = (milliseconds: number, signal: AbortSignal | undefined): Promise<void> =>
  new Promise((resolve) => {
    const end = (): void => {
      clearTimeout(timer);
      signal?.removeEventListener("abort", end);
      resolve();
    };
    const timer = setTimeout(end, milliseconds);
    signal?.addEventListener("abort", end);
  });

/** Fetches a URL, and tries again with growing pauses while the failure is one that may pass. */
export const download = async (options: RemoteOptions, request: Download): Promise<Copy> => {
  // Progress does not go back when an attempt starts over.
  let furthest = 0;
  const progress = (fraction: number): void => {
    if (fraction <= furthest) return;
    furthest = fraction;
    request.progress?.(fraction);
  };
  for (let failures = 0; ; failures++) {
    if (request.signal?.aborted) throw new RemoteError(request.url, "the request was aborted");
    try {
      return await attempt(options, { ...request, progress });
    } catch (caught) {
      const error = caught as RemoteError;
      const { retryAfter = 0 } = error;
      if (
        failures >= (options.retries ?? 2) ||
        !mayPass(error) ||
        retryAfter > MAX_DELAY ||
        request.signal?.aborted
      )
        throw error;
      // The random part keeps clients that failed together from coming back together.
      const backOff = Math.min(FIRST_DELAY * 2 ** failures * (1 + Math.random() / 2), MAX_DELAY);
      await wait(Math.max(backOff, retryAfter), request.signal);
    }
  }
};
