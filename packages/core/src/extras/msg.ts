import type { Channel, KnownKey, RegisteredSchema } from "../types/schema.ts";

/**
 * Returns its key. It marks a key that is translated later, as in a table or a route's title, so that the types check
 * it and `verbind check` sees it.
 *
 * @example
 * const LABELS = { open: msg("status.open"), closed: msg("status.closed") };
 * t(LABELS[status]);
 */
export const msg = <OfKey extends string, InChannel extends Channel | "default" = "default">(
  key: KnownKey<RegisteredSchema, InChannel, OfKey>,
  _scope?: { channel?: InChannel },
): OfKey => key as OfKey;
