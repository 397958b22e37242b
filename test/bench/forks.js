// The memory that a server keeps while it serves requests with varied Accept-Language headers.
import { createI18n } from "../../dist/index.js";
import { dehydrate, forRequest } from "../../dist/server.js";

const REQUESTS = 100_000;
const STEP = 10_000;
const LANGUAGES = ["en", "de", "fr", "es", "pt", "ru", "ar", "ja"];
const KEYS = Array.from({ length: 1000 }, (_, index) => `key${index}`);

const catalog = (locale) =>
  Object.fromEntries(
    KEYS.map((key, index) => [
      key,
      index % 4 ? `${locale} ${key}` : "{n, plural, one {# thing} other {# things}}",
    ]),
  );
const i18n = createI18n({ providers: [{ locales: LANGUAGES, load: async ({ locale }) => catalog(locale) }] });

let seed = 1;
const below = (limit) => {
  seed = (seed * 48_271) % 2_147_483_647;
  return seed % limit;
};
const letters = (count) => String.fromCharCode(...Array.from({ length: count }, () => 97 + below(26)));
const language = () => LANGUAGES[below(LANGUAGES.length)];

/** Most are what browsers send. One in ten has a region, and one in ten a variant, that may never have been seen. */
const header = () => {
  const kind = below(10);
  const suffix = [letters(2), `US-${letters(6)}`][kind] ?? ["US", "GB", "CH", "MX", "BR"][below(5)];
  return `${letters(3)},${language()}-${suffix};q=0.9,${language()};q=0.${below(9)}`;
};

/** Caches fill and are emptied, so each step gives the most that was kept at any of ten points in it. */
const peaks = [];
for (let count = 0; count < REQUESTS; count++) {
  const local = await forRequest(i18n, { headers: { "accept-language": header() } });
  for (const key of KEYS.slice(0, 20)) local.t(key, { n: count });
  dehydrate(local);
  if ((count + 1) % (STEP / 10)) continue;
  globalThis.gc();
  const step = Math.floor(count / STEP);
  peaks[step] = Math.max(peaks[step] ?? 0, process.memoryUsage().heapUsed);
}

console.table(
  Object.fromEntries(
    peaks.map((bytes, step) => [
      (step + 1) * STEP,
      { "peak heap, MB": +(bytes / 1e6).toFixed(1), ratio: +(bytes / peaks[0]).toFixed(2) },
    ]),
  ),
);
const growth = Math.max(...peaks.slice(5)) / Math.max(...peaks.slice(0, 5));
console.log(`The second half's peak is ${growth.toFixed(2)} times the first half's.`);
process.exitCode = growth > 1.1 ? 1 : 0;
