// Each row of a pack carries a stamp, as in `v1.1x9c0a7.k20m1q.de:1b3kq9z`: the version, and fingerprints of the key,
// the source and each locale's text. So a row tells by itself what has changed since packing, on either side.
import { keyId } from "@verbind/core/internal";
import { FORBIDDEN } from "@verbind/formats/internal";
import { fingerprint } from "../../status/fingerprint.ts";
import type { JobRow } from "../../status/types.ts";
import type { KeyRef } from "../../support/refs.ts";

/** The fingerprints of a row's key, source and texts when it was packed. */
export interface Stamp {
  name: string;
  source: string;
  /** By locale. */
  texts: Map<string, string>;
}

const UNCARRIED = RegExp(`${FORBIDDEN.source}|\\p{Cs}`, "gu");

/** A text as every format and program gives it back. */
export const carried = (text: string): string => text.replace(/\r\n?/g, "\n").replace(UNCARRIED, "");

/** The fingerprint of a text, which survives a trip through any format. */
export const markOf = (text: string): string => fingerprint(carried(text));

/** The fingerprint of a channel and key. */
export const nameMark = ({ channel, key }: KeyRef): string => fingerprint(keyId(channel, key));

/** The stamp of a row, as a pack holds it. */
export const printStamp = (row: JobRow, locales: string[]): string =>
  [
    "v1",
    nameMark(row),
    markOf(row.source),
    ...locales.map((locale, index) => `${locale}:${markOf(row.translations[index]!.message)}`),
  ].join(".");

/** The stamp, or what is wrong with it. */
export const readStamp = (text: string): Stamp | string => {
  const [, name, source, texts] = /^v1\.(\w+)\.(\w+)((?:\.[\w-]+:\w+)+)$/.exec(text) ?? [];
  if (!texts)
    return /^v(?!1\.)\d+\./.test(text)
      ? "its stamp is not of version 1; a later Verbind may have packed it"
      : "its stamp is damaged; empty that to take the text where the project has none";
  const pairs = texts.slice(1).split(".");
  return {
    name: name!,
    source: source!,
    texts: new Map(pairs.map((pair) => pair.split(":") as [string, string])),
  };
};
