import { own } from "@verbind/core/internal";
import { declaredLocale } from "../locate/locales.ts";
import type { Container } from "../model/container.ts";
import type { Catalog, Entry, Format } from "../model/types.ts";
import type { UnitTable } from "../model/units.ts";
import { toBytes } from "../text/bytes.ts";

/** Stands for a file that does not exist yet. It is known by its identity. */
const NEW_FILE = /* @__PURE__ */ Uint8Array.of(0x7f);

const toTable = ({ locale, channel, name, syntax = "icu", messages, entries }: Catalog): UnitTable => ({
  locale: declaredLocale(locale),
  channel,
  name,
  syntax,
  units: Object.entries(messages).map(([key, text]) => {
    if (typeof text !== "string") throw new TypeError(`its reader gave no text for the key "${key}"`);
    const { line, notes, state }: Entry = own(entries, key) ?? {};
    return { key, text, line, notes, state };
  }),
});

/** A user's format, as a container. */
export const customContainer = (format: Format): Container => ({
  extensions: [...format.extensions],
  ...(format.write && { blank: () => NEW_FILE }),
  read({ bytes, path: filename, report }) {
    const original = bytes === NEW_FILE ? undefined : bytes;
    const { catalogs, problems = [] } = original
      ? format.read(bytes, { filename })
      : { catalogs: [{ messages: {} }] };
    for (const { code, line, message, key } of problems) report(code, line, message, key);
    const tables = catalogs.map(toTable);
    if (!format.write) return { tables };
    return {
      tables,
      edit(changes) {
        const edited = catalogs.map((catalog: Catalog, index) => {
          const messages = new Map(Object.entries(catalog.messages));
          for (const { key, text } of changes.filter(({ table }) => table === tables[index])) {
            if (text === undefined) messages.delete(key);
            else messages.set(key, text as string);
          }
          return { ...catalog, messages: Object.fromEntries(messages) };
        });
        return toBytes(format.write!(edited, { filename, original }));
      },
    };
  },
});
