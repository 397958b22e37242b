import fc from "fast-check";
import { createI18n } from "verbind";
import { dehydrate, serialize } from "verbind/server";
import { expect, test, vi } from "vitest";

const CATALOGS = {
  "default en": { a: "A", b: "B", at: "{0, time, ::Hm}" },
  "default de": { a: "Ä" },
  "default fr": { a: "À" },
  "tip de": { a: "Tipp" },
  "help de": { a: "Hilfe" },
};

const create = (extra) => {
  const load = vi.fn(async ({ locale, channel }) => CATALOGS[`${channel} ${locale}`]);
  const providers = [{ locales: ["en", "fr", "de"], channels: ["default", "tip", "help"], load }];
  return { load, i18n: createI18n({ providers, lazy: ["help"], ...extra }) };
};

const snapshotOf = async (i18n, options) => {
  const local = i18n.fork({ locale: "de-CH", timeZone: "Asia/Tokyo" });
  await local.ready;
  return JSON.parse(serialize(dehydrate(local, options)));
};

test("the client has its text at once, with the fallback's and the time zone, and asks for nothing", async () => {
  const { i18n, load } = create(await snapshotOf(create().i18n));
  expect(i18n.t("a")).toBe("Ä");
  expect(i18n.t("b")).toBe("B");
  expect(i18n.t("a", {}, { channel: "tip" })).toBe("Tipp");
  expect(i18n.t("at", [0])).toBe("09:00");
  expect(i18n.locale).toBe("de-CH");
  expect(i18n.state.loading).toBeUndefined();
  expect(load.mock.calls).toEqual([]);
});

test("the client still loads other languages and lazy channels, and reloads", async () => {
  const { i18n, load } = create(await snapshotOf(create().i18n));
  await i18n.load({ channel: "help" });
  expect(i18n.t("a", {}, { channel: "help" })).toBe("Hilfe");
  await i18n.setLocale("fr");
  expect(i18n.t("a")).toBe("À");
  load.mockResolvedValue({ a: "neu" });
  await i18n.reload({ locale: "de" });
  expect(i18n.t("a", {}, { locale: "de" })).toBe("neu");
});

test("a snapshot is plain JSON, and makes a store on its own", async () => {
  const { i18n } = create({ locale: "de", isolate: true, languages: { fr: "Welsch" }, missing: () => "" });
  await i18n.ready;
  const snapshot = dehydrate(i18n);
  expect(JSON.parse(JSON.stringify(snapshot))).toStrictEqual(snapshot);
  expect(snapshot).toMatchObject({
    isolate: true,
    timeZone: Intl.DateTimeFormat().resolvedOptions().timeZone,
  });
  expect(createI18n(snapshot).t("a")).toBe("Ä");
  expect(createI18n(snapshot).state).toEqual(i18n.state);
});

test("a promise in the place of a store is named as the fault", () => {
  expect(() => dehydrate(Promise.resolve(create().i18n))).toThrow("await it");
});

test("it holds other languages only on request", async () => {
  const { i18n } = create();
  await i18n.load({ locale: "fr" });
  expect(serialize(await snapshotOf(i18n))).not.toContain("À");
  expect(create(await snapshotOf(i18n, { locales: ["fr"] })).i18n.t("a", {}, { locale: "fr" })).toBe("À");
});

test("a snapshot of version 1 opens", () => {
  const snapshot = {
    snapshotVersion: 1,
    locale: "de",
    fallbackLocale: "en",
    timeZone: "UTC",
    languages: { en: "English", de: "Deutsch" },
    loaded: { "": { en: null, de: null }, default: { de: { a: "Ä" }, en: { b: "B" } } },
  };
  const { t, state } = createI18n(snapshot);
  expect(t("a")).toBe("Ä");
  expect(t("b")).toBe("B");
  expect(state.languages).toHaveLength(2);
});

test("layers of catalogs show on the client as on the server", () => {
  const entry = fc.constantFrom("x", "y", "", "{", { b: "n" }, { one: "1", other: "#" }, ["i"]);
  const layer = fc.dictionary(fc.constantFrom("a", "a.b", "__proto__"), entry);
  const shown = (i18n) => {
    i18n.on("error", () => {});
    return ["a", "a.b", "a.0", "a.other", "__proto__"].map((key) => i18n.t(key, { count: 2 }));
  };
  fc.assert(
    fc.property(
      fc.array(fc.tuple(fc.constantFrom("en", "de"), layer), { maxLength: 5 }),
      fc.boolean(),
      (layers, keepEmpty) => {
        const server = createI18n({ locale: "de", keepEmpty, messages: { de: {} } });
        server.on("error", () => {});
        for (const [locale, messages] of layers) server.add(locale, messages);
        expect(shown(createI18n(JSON.parse(serialize(dehydrate(server)))))).toEqual(shown(server));
      },
    ),
    { seed: 1, numRuns: 1000 },
  );
});

test("serialize cannot end a script or start a comment, and loses nothing", () => {
  const text = fc
    .array(
      fc.oneof(fc.string({ unit: "binary" }), fc.constantFrom("</script>", "<!--", "]]>", "&lt;", "\u2028")),
    )
    .map(String);
  fc.assert(
    fc.property(fc.dictionary(text, text), (value) => {
      expect(serialize(value)).not.toMatch(/[<>&\u2028\u2029]/);
      expect(JSON.parse(serialize(value))).toEqual(value);
    }),
    { seed: 1 },
  );
});

test("a snapshot has a lazy channel only if its fork, or a store above it, has asked for it", async () => {
  const asked = [];
  const load = async ({ locale, channel }) => {
    asked.push(`${locale}/${channel}`);
    return { k: channel };
  };
  const providers = [{ locales: ["en", "de"], channels: ["default", "admin", "help"], load }];
  const root = createI18n({ providers, lazy: ["admin", "help"] });
  const channelsOf = async (store) => {
    await store.ready;
    return Object.keys(dehydrate(store).loaded).filter(Boolean);
  };

  const admin = root.fork();
  await admin.load({ channel: "admin" });
  expect(await channelsOf(admin)).toEqual(["default", "admin"]);
  expect(await channelsOf(admin.fork())).toEqual(["default", "admin"]);
  expect(await channelsOf(root.fork())).toEqual(["default"]);
  expect(await channelsOf(root.fork({ locale: "de" }))).toEqual(["default"]);
  expect(await channelsOf(root)).toEqual(["default"]);
  expect(asked).not.toContain("de/admin");

  const reader = root.fork();
  expect(reader.t("k", {}, { channel: "admin" })).toBe("admin");
  await root.load({ channel: "help" });
  expect(await channelsOf(reader)).toEqual(["default", "admin", "help"]);
});
