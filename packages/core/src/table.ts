import { findMessage } from "./find-message.ts";
import { isString, memoize } from "./helpers.ts";
import { format } from "./message/format.ts";
import { type Node, parse } from "./message/parse.ts";
import type { AddPart } from "./message/parts.ts";
import type { Shared } from "./shared.ts";
import type { Resolved } from "./types.ts";

/** The texts of one locale and channel, for as long as nothing that they depend on changes. */
export interface Table {
  /** A plain text, or the function that fills values into a message. Each key is worked out once. */
  entry(key: string): string | ((values: unknown, addPart?: AddPart) => string);
  find(key: string, report?: Shared["report"]): [Resolved, Node[]] | undefined;
}

export const createTable = (
  shared: Shared,
  locale: string,
  channel: string,
  formatLocale: string,
  timeZone: string | undefined,
  isLoading: boolean,
  _versions: unknown[],
): Table => {
  const find: Table["find"] = (key, report) => {
    let found: [Resolved, Node[]] | undefined;
    const consider = (supplier: string, read: () => string | undefined): void => {
      try {
        const message = read();
        if (isString(message)) {
          found = [
            { message, channel, locale: supplier },
            // Plural rules belong to the text, and the way to write numbers and dates to the reader.
            parse(message, (type, style) =>
              shared.formatter(type, style, /plural|select/.test(type) ? supplier : formatLocale, timeZone),
            ),
          ];
        }
      } catch (cause) {
        report?.("invalid-message", key, channel, supplier, cause);
      }
    };
    for (const catalog of shared.chain(locale, channel)) {
      if (!(shared.keepEmpty ? found : found?.[0].message)) {
        consider(catalog.locale, () => findMessage(catalog.messages, key));
      }
    }
    consider(found?.[0].locale ?? locale, () =>
      shared.intercept?.({ key, channel, locale, message: found?.[0].message }),
    );
    return found;
  };

  const entry: Table["entry"] = (key) => {
    const [resolved, nodes] = find(key, shared.report) ?? [];
    if (nodes) {
      return nodes.every(isString)
        ? nodes.join("")
        : (values, addPart) =>
            format(
              {
                isolate: shared.isolate,
                report: (code, cause) => shared.report(code, key, channel, resolved!.locale, cause),
              },
              nodes,
              values,
              addPart,
            );
    }
    if (isLoading) return "";
    const error = shared.report("missing-key", key, channel, locale);
    if (shared.missing === "throw") throw error;
    return !shared.missing || isString(shared.missing) ? `${key}` : shared.missing({ key, channel, locale });
  };

  return { find, entry: memoize(entry) };
};
