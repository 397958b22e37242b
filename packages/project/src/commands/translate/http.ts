import { type ServiceCall, ServiceError } from "./service.ts";

interface ServiceRequest {
  /** That of the settings wins. */
  baseUrl: string;
  path: string;
  headers?: Record<string, string | undefined>;
  /** With one, it is a POST. */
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

/** Services say what is wrong in one of three places. What one says of a wrong key may quote a part of that. */
const complaintIn = (status: number, text: string): string => {
  if (status === 401) return ": the key is not accepted";
  if (status >= 300 && status < 400) return ", a redirect, which is not followed; correct the base URL";
  const { error, message } = parsed(text) ?? {};
  const complaint: unknown = error?.message ?? error ?? message;
  return typeof complaint === "string" ? `: ${complaint}` : "";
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
  return answer;
};
