import { matchLocale, type Messages } from "@verbind/core";
import { RemoteError } from "./download.ts";
import type { CatalogName, ReaderOutput, RemoteOptions } from "./options.ts";

/** What a single-page host or a hotel's network sends for any address, with status 200. */
const HTML_PAGE = /^\s*(<!--[^]*?-->\s*)?<(!doctype html|(html|head|body)[\s>])/i;

const readJson = (bytes: Uint8Array): Messages => {
  const encoding = { "255,254": "utf-16le", "254,255": "utf-16be" }[bytes.subarray(0, 2).join()] ?? "utf-8";
  return JSON.parse(new TextDecoder(encoding, { fatal: true }).decode(bytes));
};

const isReaderOutput = (result: Messages | ReaderOutput): result is ReaderOutput =>
  Array.isArray(result.catalogs) && Array.isArray(result.problems);

/** A file may hold several locales and channels, and a reader says which only where the file does. */
const pick = ({ catalogs, problems }: ReaderOutput, { locale, channel }: CatalogName): Messages => {
  const best = matchLocale(
    locale,
    catalogs.flatMap((catalog) => catalog.locale ?? []),
  );
  const inLocale = catalogs.filter((catalog) => catalog.locale === best);
  const catalog =
    inLocale.find((other) => (other.channel ?? "default") === channel) ??
    (inLocale[1] ? undefined : inLocale[0]);
  if (catalog) return { ...catalog.forms, ...catalog.messages };
  const problem = problems.find(({ severity }) => severity === "error");
  throw Error(
    problem ? `line ${problem.line ?? 1}: ${problem.message}` : `it has no ${channel} text in ${locale}`,
  );
};

/** The messages in a reply. Throws an error that names the URL if it holds none. */
export const readMessages = async (
  { read }: RemoteOptions,
  url: string,
  name: CatalogName,
  bytes: Uint8Array,
): Promise<Messages> => {
  if (!bytes.length) throw new RemoteError(url, "the reply is empty");
  if (HTML_PAGE.test(new TextDecoder().decode(bytes.subarray(0, 1024)))) {
    throw new RemoteError(url, "the reply is an HTML page, not a catalog");
  }
  try {
    const filename = url
      .replace(/[?#].*/, "")
      .split("/")
      .at(-1)!;
    const result = await (read ?? readJson)(bytes, { ...name, filename });
    if (!result || typeof result !== "object" || Array.isArray(result))
      throw Error("it is no object of messages");
    return read && isReaderOutput(result) ? pick(result, name) : (result as Messages);
  } catch (cause) {
    throw new RemoteError(url, `the reply cannot be read: ${(cause as Error).message}`, { cause });
  }
};
