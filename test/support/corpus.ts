import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";

/** Real translation files. They are no part of the project, so tests that read them skip where they are absent. */
export const CORPUS = join(import.meta.dirname, "../../../shared/corpus");

export const hasCorpus = existsSync(CORPUS);

/** The catalogs of the set `icu-json`, by locale. */
export const readIcuCorpus = () => {
  const folder = join(CORPUS, "icu-json");
  const files = readdirSync(folder).filter((name) => name.endsWith(".json"));
  return Object.fromEntries(
    files.map((name) => [name.slice(0, -5), JSON.parse(readFileSync(join(folder, name), "utf8"))]),
  );
};
