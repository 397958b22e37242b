// Deterministic, library-neutral test data. Runs in Node and in the browser.
//
// A message is { key, kind, en, ru }; `ru` is absent when it must fall back to English.
//   plain:  'text'
//   args:   'text {name} text {city}'
//   plural: { one: 'text # file', ... }, where # is the locale-formatted `count`

const WORDS = {
  en: "account settings open save project team report recent shared folder profile review".split(" "),
  ru: "профиль настройки открыть сохранить проект команда отчёт недавние общий папка доступ обзор".split(" "),
};
const NOUNS = {
  en: { one: "file", other: "files" },
  ru: { one: "файл", few: "файла", many: "файлов", other: "файла" },
};
const NAMES = ["Anna", "Boris", "Chen", "Дарья", "Emeka", "Фёдор", "Greta"];
const CITIES = ["Oslo", "Казань", "Lima", "Томск", "Nairobi"];

const range = (n, f) => Array.from({ length: n }, (_, i) => f(i));
const hash = (i) => Math.imul(i + 1, 2654435761) >>> 8;
export const mapValues = (o, f) => Object.fromEntries(Object.entries(o).map(([k, v]) => [k, f(v, k)]));

// Every text is distinct, so caches keyed by message text get no free hits.
function text(i, kind, locale) {
  const words = range(2 + (i % 3), (j) => WORDS[locale][hash(i * 5 + j) % 12]).join(" ") + " " + i;
  if (kind === "plain") return words;
  if (kind === "args") return `${words}, {name} ${locale === "ru" ? "из" : "from"} {city}!`;
  return mapValues(NOUNS[locale], (noun) => `${words}, # ${noun}`);
}

const message = (i, kind, translated = true) => ({
  key: `label_${i}`,
  kind,
  en: text(i, kind, "en"),
  ru: translated ? text(i, kind, "ru") : undefined,
});

function mixedMessage(i) {
  const slot = (i * 37) % 100;
  if (slot < 75) return message(i, "plain");
  return message(i, slot < 93 ? "args" : "plural");
}

/** n messages: 75% plain, 18% placeholders, 7% plural, in every run of 100. */
export const mixed = (n) => range(n, mixedMessage);

/** 1,000 messages for each warm look-up case. */
export const warmCases = () => ({
  plain: range(1000, (i) => message(i, "plain")),
  args: range(1000, (i) => message(1000 + i, "args")),
  plural: range(1000, (i) => message(2000 + i, "plural")),
  fallback: range(1000, (i) => message(3000 + i, "plain", false)),
});

/** 200 of each 5,000 cold-start messages, spread over the catalog, in the same mix. */
export const coldSample = (scale) =>
  range(200 * scale, (i) => mixedMessage(Math.floor(i / 200) * 5000 + (i % 50) * 100 + ((i % 200) >> 1)));

/** Values for the i-th call. Half of the counts are below 100, half go up to 100,000. */
export function valuesFor(kind, i) {
  if (kind === "args") return { name: NAMES[i % 7] + (i % 97), city: CITIES[i % 5] };
  if (kind === "plural") return { count: hash(i) % (i % 2 ? 100 : 100_000) };
}

const intl = {};
/** The string that every contender must produce. */
export function expected(m, locale, values) {
  if (!m[locale]) locale = "en";
  if (m.kind !== "plural") return m[locale].replace(/\{(\w+)\}/g, (_, name) => values[name]);
  const [rules, number] = (intl[locale] ??= [new Intl.PluralRules(locale), new Intl.NumberFormat(locale)]);
  return m[locale][rules.select(values.count)].replace("#", number.format(values.count));
}

export function check(actual, wanted, where) {
  if (actual !== wanted)
    throw new Error(`${where}: got ${JSON.stringify(actual)}, expected ${JSON.stringify(wanted)}`);
}
