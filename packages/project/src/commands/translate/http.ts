import { type ServiceCall, ServiceError } from "./service.ts";

interface ServiceRequest {
  /** The default, which the setting `baseUrl` overrides. */
  baseUrl: string;
  path: string;
  headers?: Record<string, string | undefined>;
  /** A request with a body is a POST. */
  body?: object;
  /** The remedy for an error, where its status does not say it. */
  judge?(status: number, body: string): ServiceError["remedy"] | false;
}

const delayIn = (headers: Headers): number | undefined => {
  const [milliseconds, after] = [headers.get("retry-after-ms"), headers.get("retry-after")];
  const delay =
    Number(milliseconds ?? Number.NaN) ||
    (after && (Number(after) * 1000 + 1 || Date.parse(after) - Date.now()));
  return delay ? Math.max(delay, 0) : undefined;
};

const remedyFor = (status: number): ServiceError["remedy"] => {
  if ([408, 409, 429].includes(status) || status >= 500) return "again";
  if (status === 413) return "fewer";
  return status === 400 ? "locale" : "stop";
};

const parsed = (text: string): any => {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
};

/** The error that an answer reports, if any. Services put it in one of three places. */
export const errorIn = (answer: any): string | undefined => {
  const { error, message } = answer ?? {};
  const complaint: unknown = error?.message || error || message;
  if (typeof complaint === "string") return complaint;
  return error ? JSON.stringify(error) : undefined;
};

/** What a service says of a wrong key is not shown, because it may quote a part of the key. */
const complaintIn = (status: number, text: string): string => {
  if (status === 401) return ": the key is not accepted";
  if (status >= 300 && status < 400) return ", a redirect, which is not followed; correct the base URL";
  const complaint = errorIn(parsed(text));
  return complaint ? `: ${complaint}` : "";
};

/** Sends a request and gives the JSON of the answer. A key never follows a redirect. */
export const send = async (
  call: ServiceCall,
  { baseUrl, path, headers = {}, body, judge }: ServiceRequest,
): Promise<any> => {
  const url = (call.baseUrl ?? baseUrl).replace(/\/+$/, "");
  // A base URL may be given with or without the path's first parts, such as `/v1`.
  const repeated = path
    .split("/")
    .map((_, count, parts) => parts.slice(0, count + 1).join("/"))
    .findLast((start) => url.endsWith(start))!;
  let [response, text]: [Response?, string?] = [];
  try {
    response = await fetch(url + path.slice(repeated.length), {
      method: body ? "POST" : "GET",
      headers: Object.entries({ ...headers, "content-type": body && "application/json" }).filter(
        (header): header is [string, string] => !!header[1],
      ),
      body: body ? JSON.stringify(body) : null,
      redirect: "manual",
      signal: call.signal,
    });
    text = await response.text();
  } catch (error) {
    const { cause, message } = error as Error & { cause?: NodeJS.ErrnoException };
    const code = cause?.code ?? cause?.message ?? message;
    throw new ServiceError(
      /REFUSED|NOTFOUND|CERT|bad port/.test(code) ? "stop" : "again",
      `${new URL(url).origin} cannot be reached (${code})`,
    );
  }
  const { ok, status } = response;
  if (!ok)
    throw new ServiceError(
      judge?.(status, text) || remedyFor(status),
      `it answers ${status}${complaintIn(status, text)}`,
      delayIn(response.headers),
    );
  const answer = parsed(text);
  if (!answer) throw new ServiceError("stop", "its answer is no JSON; is the base URL right?");
  // A proxy that has already sent its status can report an error only in the body.
  const complaint = errorIn(answer);
  if (complaint) throw new ServiceError("stop", `it answers with an error: ${complaint}`);
  return answer;
};
