import type { MachineTranslator } from "../../../config/translate.ts";
import { type Service, ServiceError } from "../service.ts";

/** A user's function as a service. It is tried again after an error with a `retryAfter`, in seconds. */
export const ownService = (translate: MachineTranslator): Service => ({
  name: "Your function",
  needs: () => [],
  maxTexts: Infinity,
  maxBytes: Infinity,
  reads: () => "html",
  async translate(texts, { sourceLocale, locale, signal }) {
    const messages = texts.map(({ channel, key, notes }) => ({ channel, key, notes }));
    try {
      return await translate(
        texts.map(({ html }) => html),
        { sourceLocale, locale, messages, signal },
      );
    } catch (error) {
      const { message = `${error as string}`, retryAfter }: { message?: string; retryAfter?: number } =
        error ?? {};
      throw new ServiceError(
        retryAfter === undefined ? "stop" : "again",
        message,
        retryAfter && retryAfter * 1000,
      );
    }
  },
});
