import { readFile, stat } from "node:fs/promises";
import { matchLocale } from "@verbind/core";
import { type Catalog, readCatalogs, type ReadResult } from "@verbind/formats";
import { localeReader, MAX_BYTES, tooLarge } from "@verbind/formats/internal";
import type { ResolvedConfig } from "../../config/config.ts";
import { ProjectError } from "../../support/error.ts";

/** Reads one file, and picks the catalog for a locale and channel, or else the first. */
export const readOneFile = async (
  path: string,
  config: ResolvedConfig,
  wanted: { locale?: string | undefined; channel?: string | undefined },
): Promise<ReadResult & { catalog: Catalog | undefined }> => {
  if ((await stat(path)).size > MAX_BYTES)
    return { catalogs: [], catalog: undefined, problems: [tooLarge(path)] };
  const named = wanted.locale && (localeReader(config, () => false)(wanted.locale) || wanted.locale);
  const result = readCatalogs(await readFile(path), { ...config, filename: path, locale: named });
  const locale =
    named &&
    matchLocale(
      named,
      result.catalogs.flatMap((catalog) => catalog.locale ?? []),
    );
  const catalog = result.catalogs.find(
    (other) =>
      (!wanted.locale || other.locale === locale) && (wanted.channel ?? other.channel) === other.channel,
  );
  if (!catalog && result.catalogs[0]) {
    throw new ProjectError(
      `${path} has no such catalog. It has ${result.catalogs.map((other) => `${other.locale} (${other.channel})`).join(", ")}.`,
    );
  }
  return { ...result, catalog };
};
