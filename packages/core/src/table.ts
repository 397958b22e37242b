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
  lookUp(key: string, report?: Shared["report"]): [Resolved, Node[]] | undefined;
}

export const createTable = (
  shared: Shared,
  locale: string,
  channel: string,
  formatLocale: string,
  timeZone: string | undefined,
  isLoading: boolean,
  // It only tells one table from the next, in `shared.table`.
  _versions: unknown[],
): Table => {
  const lookUp: Table["lookUp"] = (key, report) => {
    let found: [Resolved, Node[]] | undefined;
    // The last turn is `intercept`'s.
    for (const catalog of [...shared.chain(locale, channel), undefined]) {
      const supplier = (catalog ?? found?.[0])?.locale ?? locale;
      try {
        const message = catalog
          ? !(shared.keepEmpty ? found : found?.[0].message) && findMessage(catalog.content, key)
          : shared.intercept?.({ key, channel, locale, message: found?.[0].message });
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
    }
    return found;
  };

  const entry: Table["entry"] = (key) => {
    const [resolved, nodes] = lookUp(key, shared.report) ?? [];
    if (nodes) {
      return nodes.every(isString)
        ? nodes.join("")
        : (values, addPart) =>
            format(
              (code, cause) => shared.report(code, key, channel, resolved!.locale, cause),
              shared.isolate,
              nodes,
              values,
              addPart,
            );
    }
    if (isLoading) return "";
    const error = shared.report("missing-key", key, channel, locale);
    if (shared.missing === "throw") throw error;
    return typeof shared.missing === "function" ? shared.missing({ key, channel, locale }) : `${key}`;
  };

  return { lookUp, entry: memoize(entry) };
};
