import { readdirSync, readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import { createI18n } from "verbind";
import { readCatalogs, readFiles, writeCatalogs } from "verbind/formats";
import { CORPUS } from "./corpus.ts";

export const read = (filename, content, options) => readCatalogs(content, { filename, ...options });

export const messagesOf = (...args) => read(...args).catalogs[0]?.messages;

/** Each problem as its code and line. */
export const brief = ({ problems }) => problems.map(({ code, line }) => `${code} ${line ?? ""}`.trim());

export const readAll = (files, settings) =>
  readFiles(
    Object.entries(files).map(([path, content]) => ({ path, content })),
    settings,
  );

/** The `t` of a store over these catalogs. */
export const translatorFor = (catalogs, locale, options) => {
  const i18n = createI18n({ timeZone: "UTC", ...options });
  i18n.on("error", () => {});
  for (const catalog of catalogs)
    i18n.add(catalog.locale ?? locale, catalog.messages, { channel: catalog.channel });
  return i18n.translator({ locale });
};

/** Reads a file, sets or removes messages of one of its catalogs, and writes it. */
export const edit = (filename, original, changes, { index = 0, ...options } = {}) => {
  const { catalogs } = read(filename, original, options);
  const messages = Object.entries({ ...catalogs[index].messages, ...changes }).filter(
    ([, message]) => message !== undefined,
  );
  const result = writeCatalogs(
    catalogs.with(index, { ...catalogs[index], messages: Object.fromEntries(messages) }),
    { filename, original, ...options },
  );
  return { ...result, text: new TextDecoder("utf-8", { ignoreBOM: true }).decode(result.bytes) };
};

/** The translation files in a folder and beneath it, with paths relative to the folder. */
export const filesIn = (folder) =>
  readdirSync(folder, { recursive: true })
    .filter((path) => !/(\.md|cfg)$/.test(path) && statSync(join(folder, path)).isFile())
    .sort()
    .map((path) => ({ path, content: readFileSync(join(folder, path)) }));

/** The translation files of one set of the corpus, or of all. */
export const corpusFiles = (set = "") => filesIn(join(CORPUS, set));
