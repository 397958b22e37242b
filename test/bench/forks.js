// What a server that runs for months keeps in memory. Each case runs in a process of its own.
import { execFileSync } from "node:child_process";
import { createI18n } from "../../dist/index.js";
import { dehydrate, forRequest } from "../../dist/server.js";

const LANGUAGES = ["en", "de", "fr", "es", "pt", "ru", "ar", "ja"];
const KEYS = Array.from({ length: 1000 }, (_, index) => `key${index}`);
const MAX_MEGABYTES = 30;

const catalog = (locale) =>
  Object.fromEntries(
    KEYS.map((key, index) => [
      key,
      index % 4 ? `${locale} ${key}` : "{n, plural, one {# thing} other {# things}}",
    ]),
  );

const createServer = () => {
  const load = async ({ locale }) => catalog(locale);
  const i18n = createI18n({
    providers: [{ locales: LANGUAGES, channels: ["default", "admin"], load }],
    lazy: ["admin"],
  });
  i18n.on("error", () => {});
  return i18n;
};

let seed = 1;
const below = (limit) => {
  seed = (seed * 48_271) % 2_147_483_647;
  return seed % limit;
};
const letters = (count) => String.fromCharCode(...Array.from({ length: count }, () => 97 + below(26)));
const language = () => LANGUAGES[below(LANGUAGES.length)];
const inventedLocale = () => `${language()}-US-${letters(7)}`;

const round = (number, digits = 1) => Number(number.toFixed(digits));

const heapMegabytes = () => {
  globalThis.gc();
  return process.memoryUsage().heapUsed / 1e6;
};

/** Caches fill and are emptied, so this compares the peaks of the two halves, each out of 50 measurements. */
const heapOver = async (requests, serve) => {
  const heaps = [];
  for (let count = 1; count <= requests; count++) {
    await serve(count);
    if (count % (requests / 100) === 0) heaps.push(heapMegabytes());
  }
  const peak = Math.max(...heaps);
  const growth = Math.max(...heaps.slice(50)) / Math.max(...heaps.slice(0, 50));
  return {
    result: `peak ${round(peak)} MB, second half ${round(growth, 2)} x the first`,
    isMet: peak < MAX_MEGABYTES && growth < 1.15,
  };
};

const request = (i18n, header) => forRequest(i18n, { headers: { "accept-language": header } });

const showPage = (local, count) => {
  for (const key of KEYS.slice(0, 20)) local.t(key, { n: count });
  dehydrate(local);
};

/** How the time of `add`, each followed by a look-up, grows from 4,000 calls to 16,000. Linear growth is 4. */
const addGrowth = (channelOf) => {
  const time = (calls) => {
    const i18n = createI18n({ messages: { en: catalog("en") } });
    const start = performance.now();
    for (let index = 0; index < calls; index++) {
      i18n.add("en", { [`added${index}`]: "text" }, { channel: channelOf(index) });
      i18n.t(`added${index}`, undefined, { channel: channelOf(index) });
    }
    return performance.now() - start;
  };
  const best = (calls) => Math.min(time(calls), time(calls), time(calls));
  const [few, many] = [best(4000), best(16_000)];
  return {
    result: `4,000 calls in ${round(few, 0)} ms, 16,000 in ${round(many / few)} x that`,
    isMet: many / few < 8,
  };
};

const CASES = {
  // One header in ten has a region, and one in ten a variant, that may never have been seen.
  "100,000 requests with varied headers"() {
    const i18n = createServer();
    return heapOver(100_000, async (count) => {
      const suffix = [letters(2), `US-${letters(6)}`][below(10)] ?? ["US", "GB", "CH", "MX", "BR"][below(5)];
      showPage(
        await request(i18n, `${letters(3)},${language()}-${suffix};q=0.9,${language()};q=0.${below(9)}`),
        count,
      );
    });
  },

  "30,000 requests, each with an invented variant and a missing key"() {
    const i18n = createServer();
    return heapOver(30_000, async (count) => {
      const local = await request(i18n, inventedLocale());
      showPage(local, count);
      local.t(`errors.${letters(12)}`);
    });
  },

  async "30,000 invented pinned locales, each with a missing key of 2,000 characters"() {
    const i18n = createServer();
    await Promise.all(LANGUAGES.map((locale) => i18n.load({ locale })));
    return heapOver(30_000, () => i18n.t(letters(2000), undefined, { locale: inventedLocale() }));
  },

  "1,000 reloads, each followed by a look-up of every key"() {
    const i18n = createServer();
    return heapOver(1000, async () => {
      await i18n.reload();
      for (const key of KEYS) i18n.t(key, { n: 1 });
    });
  },

  "add to one channel": () => addGrowth(() => "default"),
  "add to a new channel each time": () => addGrowth((index) => `channel${index}`),

  "one catalog added 1,000 times"() {
    const i18n = createI18n();
    const json = JSON.stringify(catalog("en"));
    const heapAfter = (calls) => {
      for (let count = 0; count < calls; count++) {
        i18n.add("en", JSON.parse(json));
        i18n.t("key1");
      }
      return heapMegabytes();
    };
    const [few, many] = [heapAfter(10), heapAfter(990)];
    return {
      result: `${round(many)} MB, ${round(many / few, 2)} x the heap after 10`,
      isMet: many / few < 1.5,
    };
  },

  async "a snapshot after another request has loaded a lazy channel"() {
    const i18n = createServer();
    const snapshotBytes = async () => JSON.stringify(dehydrate(await request(i18n, "de"))).length;
    const before = await snapshotBytes();
    await (await request(i18n, "de")).load({ channel: "admin" });
    const growth = (await snapshotBytes()) / before;
    return { result: `${round(growth, 2)} x its size before`, isMet: growth === 1 };
  },
};

const [, , chosen] = process.argv;
if (chosen) {
  console.log(JSON.stringify(await CASES[chosen]()));
} else {
  for (const name of Object.keys(CASES)) {
    const { result, isMet } = JSON.parse(
      execFileSync(process.execPath, ["--expose-gc", import.meta.filename, name]),
    );
    console.log(`${isMet ? "ok    " : "MISSED"} ${name}: ${result}`);
    if (!isMet) process.exitCode = 1;
  }
}
