import fc from "fast-check";
import { createI18n } from "verbind";
import { adopt, dehydrate, serialize } from "verbind/server";
import { describe, expect, test, vi } from "vitest";

const catalogs = () => ({
  "default en": { a: "A", b: "B", c: "C", files: { one: "# file", other: "# files" }, nested: { x: "X" } },
  "default de": { a: "Ä", b: "", c: "Zeh", nested: { x: "Ix" } },
  "default fr": { a: "À", c: "Cé" },
  "tip de": { a: "Tipp" },
});

/** A store, what it has asked its provider for, and the errors that it has reported. */
const create = (extra, text = catalogs()) => {
  const asked = [];
  const errors = [];
  const load = async ({ locale, channel }) => {
    asked.push(`${channel} ${locale}`);
    const messages = text[`${channel} ${locale}`];
    if (messages instanceof Error) throw messages;
    return messages;
  };
  const providers = [{ locales: ["en", "fr", "de"], channels: ["default", "tip"], load }];
  const i18n = createI18n({ providers, ...extra });
  i18n.on("error", ({ code }) => errors.push(code));
  return { i18n, asked, errors };
};

const snapshotOf = async (locale, keys, { text, ...settings } = {}) => {
  const local = create({}, text).i18n.fork({ locale, ...settings });
  await local.ready;
  return JSON.parse(serialize(dehydrate(local, { keys: keys && { default: keys } })));
};

const changeOf = (i18n) => new Promise((resolve) => i18n.subscribe(resolve));

describe("a snapshot with keys", () => {
  test("holds those keys alone, and fallback text only where the locale lacks it", async () => {
    const snapshot = await snapshotOf("de-CH", ["a", "b", "nested.x", "nowhere"]);
    expect(snapshot.snapshotVersion).toBe(2);
    expect(snapshot.excerpts).toEqual({
      "de-CH": {
        default: { de: { a: "Ä", "nested.x": "Ix", nowhere: null }, en: { b: "B" } },
        tip: { de: {}, en: {} },
      },
    });
    expect(serialize(snapshot)).not.toMatch(/Zeh|Tipp|files/);
  });

  test("is shown with no request, and a key that the server lacks is missing at once", async () => {
    const { i18n, asked, errors } = create(await snapshotOf("de", ["a", "b", "nowhere"]));
    expect([i18n.t("a"), i18n.t("b"), i18n.t("nowhere")]).toEqual(["Ä", "B", "nowhere"]);
    await i18n.ready;
    expect(i18n.translator().pending).toBeUndefined();
    expect(asked).toEqual([]);
    expect(errors).toEqual(["missing-key"]);
  });

  test("keeps the plural rules of fallback text", async () => {
    const { i18n } = create(await snapshotOf("fr", ["files"]));
    // Zero is singular in French.
    expect(i18n.t("files", { count: 0 })).toBe("0 files");
  });

  test("loads the rest of a channel once, when other keys are shown", async () => {
    const { i18n, asked, errors } = create(await snapshotOf("de", ["a"]));
    expect([i18n.t("c"), i18n.t("b"), i18n.t("a")]).toEqual(["", "", "Ä"]);
    await changeOf(i18n);
    expect([i18n.t("c"), i18n.t("b"), i18n.t("a")]).toEqual(["Zeh", "B", "Ä"]);
    expect(asked).toEqual(["default de", "default en"]);
    expect(errors).toEqual([]);
  });

  test("keeps its text if the rest fails to load, and does not ask again", async () => {
    const text = { ...catalogs(), "default de": Error("offline") };
    const { i18n, asked, errors } = create(await snapshotOf("de", ["a"]), text);
    await vi.waitFor(() => expect(i18n.t("c")).toBe("C"));
    expect(i18n.t("a")).toBe("Ä");
    expect(asked).toEqual(["default de", "default en"]);
    expect(errors).toEqual(["load-failed"]);
  });

  test("gives way to whole catalogs on load and on reload", async () => {
    const snapshot = await snapshotOf("de", ["a"]);
    const text = { ...catalogs(), "default de": { a: "Neu", c: "Zeh" } };
    for (const method of ["load", "reload"]) {
      const { i18n } = create(snapshot, text);
      await i18n[method]();
      expect([i18n.t("a"), i18n.t("c")], method).toEqual(["Neu", "Zeh"]);
    }
  });

  test("lets the store switch to another language and back", async () => {
    const { i18n, asked } = create(await snapshotOf("de", ["a"]));
    await i18n.setLocale("en");
    expect(i18n.t("a")).toBe("A");
    await i18n.setLocale("de");
    expect(i18n.t("a")).toBe("Ä");
    expect(asked).toEqual(["default en", "tip en"]);
  });

  test("shows each of its keys as the server does", () => {
    const key = fc.constantFrom("a", "b", "a.b", "__proto__", "constructor");
    const message = fc.constantFrom("", "one", "two", "{broken", "{n, plural, one {#!} other {#?}}");
    const catalog = fc.array(fc.tuple(key, message)).map(Object.fromEntries);
    const messages = fc.record({ en: catalog, fr: catalog, "fr-CA": catalog });
    const locale = fc.constantFrom("en", "fr", "fr-CA", "fr-BE");
    fc.assert(
      fc.property(messages, locale, fc.array(key), fc.boolean(), (messages, locale, keys, keepEmpty) => {
        const server = createI18n({ messages, locale, keepEmpty });
        const client = createI18n(JSON.parse(serialize(dehydrate(server, { keys: { default: keys } }))));
        const show = (i18n) => {
          i18n.on("error", () => {});
          return keys.map((key) => [i18n.t(key, { n: 0 }), i18n.resolve(key)]);
        };
        expect(show(client)).toEqual(show(server));
      }),
      { seed: 15, numRuns: 300 },
    );
  });
});

describe("a store that has only a snapshot", () => {
  test.each([undefined, ["a"]])("refuses a language for which it has no text (keys: %s)", async (keys) => {
    const i18n = createI18n(await snapshotOf("de", keys));
    const onError = vi.fn();
    i18n.on("error", onError);
    await expect(i18n.setLocale("fr")).rejects.toMatchObject({ code: "load-failed", locale: "fr" });
    expect(onError).toHaveBeenCalledOnce();
    expect([i18n.locale, i18n.t("a")]).toEqual(["de", "Ä"]);
    await i18n.setLocale("de");
  });

  test("switches to a language that is added later", async () => {
    const i18n = createI18n(await snapshotOf("de"));
    i18n.add("fr", { a: "Ajouté" });
    await i18n.setLocale("fr");
    expect(i18n.t("a")).toBe("Ajouté");
  });
});

describe.each([undefined, ["a", "c"]])("adopt (keys: %s)", (keys) => {
  test("switches at once, with no request", async () => {
    const { i18n, asked } = create(await snapshotOf("de", keys));
    const seen = [];
    i18n.subscribe(() => seen.push(i18n.t("a")));
    void adopt(i18n, await snapshotOf("fr", keys));
    expect([i18n.locale, seen.at(-1)]).toEqual(["fr", "À"]);
    expect(asked).toEqual([]);
  });

  test("shows edited and removed text, also after the whole catalogs have loaded", async () => {
    const { i18n } = create(await snapshotOf("de", keys));
    await i18n.load();
    i18n.add("de", { added: "Dazu" });
    await adopt(i18n, await snapshotOf("de", keys, { text: { ...catalogs(), "default de": { a: "Neu" } } }));
    expect([i18n.t("a"), i18n.t("c"), i18n.t("added")]).toEqual(["Neu", "C", "Dazu"]);
  });

  test("keeps the page's own time zone until the server changes its own", async () => {
    const hour = () => i18n.t("at", [0]);
    const { i18n } = create(await snapshotOf("de", keys, { timeZone: "UTC" }));
    i18n.add("de", { at: "{0, time, ::Hm}" });
    i18n.configure({ timeZone: "Asia/Tokyo" });
    await adopt(i18n, await snapshotOf("de", keys, { timeZone: "UTC" }));
    expect(hour()).toBe("09:00");
    await adopt(i18n, await snapshotOf("de", keys, { timeZone: "Europe/Berlin" }));
    expect(hour()).toBe("01:00");
  });
});

test("adopt keeps the keys of earlier pages", async () => {
  const { i18n, asked } = create(await snapshotOf("de", ["a"]));
  await adopt(i18n, await snapshotOf("de", ["c"]));
  expect([i18n.t("a"), i18n.t("c")]).toEqual(["Ä", "Zeh"]);
  expect(asked).toEqual([]);
});
