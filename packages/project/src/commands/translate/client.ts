import { setTimeout as sleep } from "node:timers/promises";
import type { ServiceConnection } from "./connect.ts";
import { type ServiceCall, ServiceError, type Sentence } from "./service.ts";

const [TIMEOUT, RETRIES] = [120, 5];

/** A service that asks for a longer pause has a quota that is used up. */
const MAX_DELAY = 600_000;

/** A translation, or why there is none. */
export type DraftResult = string | { fault: string };

interface ServiceSession extends Pick<ServiceCall, "sourceLocale" | "locale" | "signal"> {
  onWait(cause: string, seconds: number): void;
}

/** One request. It ends at the time-out even if the service does not heed the signal. */
const askOnce = async (
  { service, settings, apiKey }: ServiceConnection,
  texts: Sentence[],
  session: ServiceSession,
): Promise<string[]> => {
  const { timeout = TIMEOUT } = settings;
  const ended = new AbortController();
  const late = sleep(timeout * 1000, undefined, {
    signal: AbortSignal.any([ended.signal, session.signal]),
  }).then(() => {
    throw new ServiceError("again", `it has not answered in ${timeout} s`);
  });
  try {
    const answers = await Promise.race([
      late,
      service.translate(texts, { ...settings, ...session, apiKey, signal: ended.signal }),
    ]);
    if (
      Array.isArray(answers) &&
      answers.length === texts.length &&
      answers.every((text) => typeof text === "string")
    )
      return answers;
    throw Array.isArray(answers)
      ? new ServiceError("fewer", "it gave no text for it")
      : new ServiceError("stop", "its answer has no list of translations");
  } catch (error) {
    if (!(error instanceof ServiceError)) throw error;
    const message = apiKey ? error.message.replaceAll(apiKey, "[key]") : error.message;
    throw new ServiceError(error.remedy, message.replace(/\p{Cc}+/gu, " ").slice(0, 400), error.delay);
  } finally {
    ended.abort();
  }
};

/** Translates texts, waiting and asking again as the service's errors suggest. What is left is a `ServiceError`. */
export const ask = async (
  connection: ServiceConnection,
  texts: Sentence[],
  session: ServiceSession,
): Promise<DraftResult[]> => {
  const { retries = RETRIES } = connection.settings;
  for (let attempt = 0; ; attempt++) {
    session.signal.throwIfAborted();
    try {
      return await askOnce(connection, texts, session);
    } catch (error) {
      if (!(error instanceof ServiceError) || error.remedy === "stop" || error.remedy === "locale")
        throw error;
      if (error.remedy === "fewer") {
        if (!texts[1]) return [{ fault: error.message }];
        const half = texts.length >> 1;
        return [
          ...(await ask(connection, texts.slice(0, half), session)),
          ...(await ask(connection, texts.slice(half), session)),
        ];
      }
      const delay = error.delay ?? Math.min(1000 * 2 ** attempt, 60_000) * (1 + Math.random() / 4);
      if (delay > MAX_DELAY)
        throw new ServiceError(
          "stop",
          `${error.message}; it asks for a pause of ${Math.round(delay / 60_000)} minutes`,
        );
      if (attempt >= retries) throw new ServiceError("stop", error.message);
      session.onWait(error.message, Math.round(delay / 1000));
      await sleep(delay, undefined, { signal: session.signal });
    }
  }
};
