// Reads the real catalogs over which the app is generated. They are no part of the project.
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";

const CORPUS = join(import.meta.dirname, "../../../../shared/corpus/i18next-json");
const PLURAL_SUFFIX = /_(zero|one|two|few|many|other)$/;

export const PLACEHOLDER = /{{\s*(\w+)\s*}}/g;

/** The texts of a file, each with the names that lead to it. */
const leavesOf = (tree, path = []) =>
  Object.entries(tree).flatMap(([name, value]) =>
    typeof value === "string" ? { path: [...path, name], text: value } : leavesOf(value, [...path, name]),
  );

/** For each key of a file, its text or its plural forms. An empty text is no translation. */
const textsOf = (tree) => {
  const texts = new Map();
  for (const { path, text } of leavesOf(tree).filter((leaf) => leaf.text)) {
    const form = PLURAL_SUFFIX.exec(path.at(-1))?.[1];
    const key = path.join(".").replace(PLURAL_SUFFIX, "");
    const forms = typeof texts.get(key) === "object" ? texts.get(key) : {};
    if (form) texts.set(key, { ...forms, [form]: text });
    else if (!texts.has(key)) texts.set(key, text);
  }
  return texts;
};

/** The strings of a text, which has several if it is a plural. */
export const formsOf = (text) => (typeof text === "string" ? [text] : Object.values(text));

/** Whether a text is of its source's kind, and has no tags, which take a different call in each library. */
const isPortable = (text, source) =>
  typeof text === typeof source &&
  (typeof text === "string" || "other" in text) &&
  formsOf(text).every((form) => !/[<{}]/.test(form.replace(PLACEHOLDER, "")));

const messagesOf = (namespace, trees) => {
  const catalogs = Object.entries(trees).map(([locale, files]) => [locale, textsOf(files[namespace] ?? {})]);
  const source = textsOf(trees.en[namespace]);
  const keys = [...source.keys()];
  const isGroup = (key) => keys.some((other) => other.startsWith(`${key}.`));
  return keys.flatMap((key) => {
    const texts = catalogs.filter(([, all]) => all.has(key)).map(([locale, all]) => [locale, all.get(key)]);
    const isUsable = !isGroup(key) && texts.every(([, text]) => isPortable(text, source.get(key)));
    return isUsable ? { namespace, key, texts: Object.fromEntries(texts) } : [];
  });
};

const readLocale = (locale) => {
  const files = readdirSync(join(CORPUS, locale), { recursive: true }).filter((file) =>
    file.endsWith(".json"),
  );
  return Object.fromEntries(
    files
      .toSorted()
      .map((file) => [
        file.slice(0, -".json".length).replaceAll("\\", "/"),
        JSON.parse(readFileSync(join(CORPUS, locale, file), "utf8")),
      ]),
  );
};

/**
 * The corpus: `trees` has the files as they are, by locale and namespace, and `messages` has the messages that every
 * library can show, in the order of the English files.
 */
export const readCorpus = () => {
  if (!existsSync(CORPUS)) {
    console.error(`This benchmark needs the i18next catalogs in ${CORPUS}, and that folder does not exist.`);
    process.exit(1);
  }
  // English comes first, because Intlayer shortens only the keys that the first language has.
  const locales = [...new Set(["en", ...readdirSync(CORPUS).toSorted()])];
  const trees = Object.fromEntries(locales.map((locale) => [locale, readLocale(locale)]));
  const namespaces = Object.keys(trees.en);
  const messages = namespaces.flatMap((namespace) => messagesOf(namespace, trees));
  return { locales, namespaces, trees, messages };
};

/** The corpus's files as they are, by their paths in an app. */
export const catalogFiles = ({ trees }) =>
  Object.fromEntries(
    Object.entries(trees).flatMap(([locale, files]) =>
      Object.entries(files).map(([namespace, tree]) => [`src/locales/${locale}/${namespace}.json`, tree]),
    ),
  );
