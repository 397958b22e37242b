import { createI18n } from "@verbind/core";
import { loadSplit, openProject } from "@verbind/project/internal";
import fc from "fast-check";
import { afterEach, expect, test, vi } from "vitest";
import { createFiles } from "../../../../test/support/files.ts";
import { splitOptions } from "./browser/index.ts";

afterEach(() => vi.unstubAllGlobals());

const LOCALES = ["en", "en-GB", "de", "de-CH", "fr", "zxx"];
const CHANNELS = ["default", "help"];
const KEYS = ["alpha", "beta", "gamma.one", "delta_x", "constructor", "then", "a b"];

/** Long texts make pieces that are shared, and short ones pieces that are merged. */
const kind = fc.constantFrom("absent", "absent", "empty", "invalid", "short", "long");
const kinds = fc.array(kind, { minLength: 84, maxLength: 84 });

const filesOf = (chosen) => {
  const left = [...chosen];
  const messagesOf = (place) =>
    KEYS.flatMap((key) => {
      const text = `${place} ${key}`;
      const message = { empty: "", invalid: "{oops", short: text, long: text.repeat(150) }[left.pop()];
      return message === undefined ? [] : [[key, message]];
    });
  const places = LOCALES.flatMap((locale) => CHANNELS.map((channel) => `${locale}/${channel}`));
  return Object.fromEntries(
    places.map((place) => [
      `locales/${place}.json`,
      JSON.stringify({ filler: "x", ...Object.fromEntries(messagesOf(place)) }),
    ]),
  );
};

const moduleWith = (keys) => [{ path: "/module.js", code: () => keys.map((key) => `t("${key}")`).join(";") }];

/** Answers requests for the pieces, and returns the options and bridge of a page. */
const pageOf = ({ manifest, files }) => {
  vi.stubGlobal("fetch", async ({ pathname }) => {
    const [, folder, piece] = /text\/(.+)\/(\d+)\.json/.exec(pathname);
    return new Response(files.get(manifest.locales.find((each) => each.folder === folder).locale)[piece]);
  });
  const bridge = {};
  return { options: splitOptions("https://app.test/assets/", manifest, bridge), bridge };
};

/** The same files as whole catalogs. */
const wholeOptions = (project) => ({
  providers: [
    {
      locales: project.locales,
      channels: project.channels,
      load: ({ locale, channel }) => project.catalogOf(locale, channel)?.messages,
    },
  ],
});

const storeOptions = fc.record({
  locale: fc.constantFrom("en", "en-GB", "de", "de-CH", "de-AT", "fr"),
  keepEmpty: fc.boolean(),
  fallbacks: fc.constantFrom(undefined, false, { de: ["fr"] }, { fr: ["de-CH"] }),
});

test("a split page shows what whole catalogs show: its own keys at once, and any other after a load", async () => {
  const { splitText } = await loadSplit();
  const keys = fc.subarray(KEYS);
  const property = fc.asyncProperty(
    kinds,
    keys,
    fc.array(keys, { minLength: 1, maxLength: 4 }),
    storeOptions,
    async (chosen, first, lazy, more) => {
      const project = await openProject({ root: createFiles(filesOf(chosen)).root, sourceLocale: "en" });
      const text = await splitText(project, { first: moduleWith(first), lazy: lazy.map(moduleWith) });
      const { options, bridge } = pageOf(text);
      const [split, whole] = [options, wholeOptions(project)].map((each) => createI18n({ ...each, ...more }));
      for (const i18n of [split, whole]) i18n.on("error", () => {});
      await Promise.all([split.ready, whole.ready]);
      const textsIn = (i18n, some) =>
        CHANNELS.flatMap((channel) => some.map((key) => i18n.t(key, {}, { channel })));

      for (const [part, pieces] of text.piecesByPart.entries()) {
        await bridge.need(pieces);
        const inSource = (key) =>
          CHANNELS.some((channel) => Object.hasOwn(project.catalogOf("en", channel).messages, key));
        const foreseen = [...first, ...lazy[part]].filter(inSource);
        expect(textsIn(split, foreseen)).toEqual(textsIn(whole, foreseen));
      }
      textsIn(split, KEYS);
      await split.reload();
      expect(textsIn(split, KEYS)).toEqual(textsIn(whole, KEYS));
    },
  );
  await fc.assert(property, { seed: 1, numRuns: 40 });
});
