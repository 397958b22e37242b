import { createI18n, VerbindError } from "verbind";
import { describe, expect, test, vi } from "vitest";
import { manualProvider, watched } from "../../../../test/support/core.ts";
import { channels, messages, settle } from "../../../../test/support/stores.ts";

const create = (options) => watched({ messages, channels, ...options }).i18n;

test("methods work detached, and keep their identity", async () => {
  const i18n = create();
  const { t, setLocale, strings } = i18n;
  await setLocale("de");
  expect(t("file")).toBe("Datei");
  expect(strings.file).toBe("Datei");
  expect(i18n.t).toEqual(t);
  expect(i18n.strings).toBe(strings);
});

test("the state is frozen, and the same until it changes", () => {
  const i18n = create();
  const { state } = i18n;
  i18n.t("file");
  expect(Object.isFrozen(state)).toBe(true);
  expect(i18n.state).toBe(state);
  i18n.setLocale("ar");
  expect(state.dir).toBe("ltr");
  expect(i18n.state.dir).toBe("rtl");
  expect(i18n.state.languages).toBe(state.languages);
});

describe("a translator", () => {
  test("is the same until its text can have changed", () => {
    const i18n = create({ providers: [manualProvider(["ja"])] });
    const scopes = [undefined, { channel: "tooltip" }, { locale: "en" }];
    const changedBy = (change) => {
      const before = scopes.map(i18n.translator);
      change();
      return scopes.map((scope, index) => i18n.translator(scope) !== before[index]);
    };
    expect(changedBy(() => i18n.setLocale("ja"))).toEqual([false, false, false]);
    expect(changedBy(() => i18n.setLocale("de"))).toEqual([true, true, false]);
    expect(changedBy(() => i18n.add("de", { a: "A" }))).toEqual([true, false, false]);
    expect(changedBy(() => i18n.configure({ timeZone: "UTC" }))).toEqual([true, true, true]);
  });

  test("that was kept gives the current text", () => {
    const i18n = create();
    const t = i18n.translator({ channel: "tooltip" });
    i18n.setLocale("de");
    expect(t("file")).toBe("Dateien öffnen");
    expect(t("file", {}, { locale: "en" })).toBe("Open files");
  });
});

describe("listeners", () => {
  test("that throw do not stop the others", () => {
    const logged = vi.spyOn(console, "error").mockImplementation(() => {});
    const i18n = create();
    const second = vi.fn();
    i18n.subscribe(() => JSON.parse("{"));
    i18n.subscribe(second);
    i18n.setLocale("de");
    expect(second.mock.calls).toHaveLength(1);
    expect(logged.mock.calls).toHaveLength(1);
  });

  test("that are removed or added in mid-notification are not called", () => {
    const i18n = create();
    const [removed, added] = [vi.fn(), vi.fn()];
    i18n.subscribe(() => {
      unsubscribe();
      i18n.subscribe(added);
    });
    const unsubscribe = i18n.subscribe(removed);
    i18n.setLocale("de");
    expect(removed.mock.calls).toEqual([]);
    expect(added.mock.calls).toEqual([]);
  });

  test("that subscribe twice unsubscribe twice", () => {
    const i18n = create();
    const listener = vi.fn();
    i18n.subscribe(listener);
    i18n.subscribe(listener)();
    i18n.setLocale("de");
    expect(listener).toHaveBeenCalledOnce();
  });

  test("without one for errors, each is logged once", () => {
    const logged = vi.spyOn(console, "error").mockImplementation(() => {});
    const { t } = createI18n();
    t("a");
    t("a");
    expect(logged.mock.calls).toEqual([[expect.any(VerbindError)]]);
    expect(logged.mock.calls[0][0].message).toMatch(/missing-key.*"a".*"default".*"en"/);
  });
});

describe("a fork", () => {
  test("has its own locale and notifications, over the same catalogs", () => {
    const seen = watched({ messages });
    const fork = seen.i18n.fork();
    fork.setLocale("de");
    expect(seen.i18n.t("file")).toBe("File");
    expect(fork.t("file")).toBe("Datei");
    expect(seen.notifications).toBe(0);
    const listener = vi.fn();
    fork.subscribe(listener);
    seen.i18n.add("de", { file: "Akte" });
    expect(fork.t("file")).toBe("Akte");
    expect(listener.mock.calls).toHaveLength(1);
  });

  test("follows its parent's format settings, unless it has its own", () => {
    const i18n = create();
    const forks = [i18n.fork(), i18n.fork({ formatLocale: "en-IN" })];
    i18n.configure({ formatLocale: "de" });
    expect(forks.map(({ t }) => t("price", { amount: 1e5 }))).toEqual(["100.000", "1,00,000"]);
    forks[0].configure({ formatLocale: "en" });
    expect(i18n.t("price", { amount: 1e5 })).toBe("100.000");
  });

  test("is collected once nobody subscribes", async () => {
    const i18n = create({ providers: [{ locales: ["ja"], load: async () => ({ file: "ファイル" }) }] });
    const use = async () => {
      const fork = i18n.fork({ locale: "ja" });
      const unsubscribe = fork.subscribe(() => {});
      await fork.ready;
      fork.t("items", { count: 1 });
      unsubscribe();
      return new WeakRef(fork.translator());
    };
    const reference = await use();
    await settle();
    globalThis.gc();
    expect(reference.deref()).toBeUndefined();
    expect(i18n.locale).toBe("en");
  });
});

describe("work is done on use, and once", () => {
  test("loading reads nothing of a catalog, and showing a key reads that key", async () => {
    const read = [];
    const note = (trap) => (target, key) => {
      read.push(key);
      return Reflect[trap](target, key);
    };
    const de = new Proxy({ a: "A", b: "B" }, { get: note("get"), ownKeys: note("ownKeys") });
    const i18n = create({ messages: { de }, locale: "de" });
    for (const store of [i18n, i18n, i18n.fork()]) store.t("a");
    expect(read.filter((key) => key !== "then")).toEqual(["a"]);
  });

  test("Intl objects are made once for a locale and style", () => {
    const made = [];
    for (const name of ["NumberFormat", "PluralRules", "DisplayNames"]) {
      const Real = Intl[name];
      vi.spyOn(Intl, name).mockImplementation(function (...args) {
        made.push(name);
        return new Real(...args);
      });
    }
    const i18n = create();
    for (let count = 0; count < 50; count++) {
      i18n.fork().t("items", { count });
      i18n.t("price", { amount: count });
    }
    expect(made.sort()).toEqual(["NumberFormat", "PluralRules"]);
  });

  test("a language is named once, when its name is first read", () => {
    const named = vi.spyOn(Intl.DisplayNames.prototype, "of");
    const { state } = createI18n({ locale: "he", messages: { en: {}, de: {}, he: {} } });
    expect([state.dir, state.languages.map(({ locale }) => locale)]).toEqual(["rtl", ["en", "de", "he"]]);
    expect(named).not.toHaveBeenCalled();

    const german = state.languages[1];
    expect([german.name, { ...german }]).toEqual(["Deutsch", { locale: "de", dir: "ltr", name: "Deutsch" }]);
    expect(named.mock.calls).toEqual([["de"]]);
  });
});

test("`strings` has no members under symbols, so it can be logged and inspected", () => {
  const { i18n, errors } = watched({ messages });
  expect(i18n.strings[Symbol.toStringTag]).toBeUndefined();
  expect(errors).toEqual([]);
});
