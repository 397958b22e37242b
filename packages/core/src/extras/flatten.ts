import { messagesIn } from "../catalogs/find-message.ts";
import { faultOf } from "../message/validate.ts";
import type { Messages } from "../types/options.ts";

/** The message that each key has in a chain of catalogs, of which the first is the best. */
export const flatten = (catalogs: Messages[], keepEmpty: boolean | undefined): Map<string, string> => {
  const isSkipped = (message: string): boolean => (message ? faultOf(message) !== undefined : !keepEmpty);
  const messages = new Map<string, string>();
  for (const catalog of catalogs) {
    for (const [key, message] of messagesIn(catalog)) {
      const earlier = messages.get(key);
      // Only a key that two catalogs have is worth parsing.
      if (earlier === undefined || (isSkipped(earlier) && !faultOf(message))) messages.set(key, message);
    }
  }
  return messages;
};
