import fc from "fast-check";
import { createI18n } from "verbind";
import { expect, test } from "vitest";
import { watched } from "../../../../test/support/core.ts";
import { settle } from "../../../../test/support/stores.ts";

test("any series of added catalogs shows what a series of providers would", () => {
  const message = fc.constantFrom("x", "y {count}", "", "{");
  const forms = fc.record({ one: fc.constant("one"), other: fc.constant("# more") });
  const group = fc.dictionary(fc.constantFrom("b", "c"), message);
  const catalog = fc.dictionary(fc.constantFrom("a", "a.b", "__proto__"), fc.oneof(message, group, forms));
  fc.assert(
    fc.property(fc.array(catalog, { maxLength: 5 }), fc.boolean(), (catalogs, keepEmpty) => {
      const providers = catalogs.map((messages) => ({ locales: ["en"], load: () => messages }));
      const { i18n: provided } = watched({ keepEmpty, providers });
      const { i18n: added } = watched({ keepEmpty });
      for (const messages of catalogs) added.add("en", messages);
      for (const key of ["a", "a.b", "a.c", "a.one", "__proto__", "__proto__.b"])
        expect(added.t(key, { count: 2 }), key).toBe(provided.t(key, { count: 2 }));
    }),
    { seed: 5, numRuns: 1000 },
  );
});

test("an invalid message that would displace an added one is reported", () => {
  const { i18n, errors } = watched();
  i18n.add("en", { k: "Good" });
  i18n.add("en", { k: "{" });
  expect(i18n.t("k")).toBe("Good");
  expect(errors).toMatchObject([{ code: "invalid-message", key: "k", locale: "en" }]);
});

test("adding does not change the objects that it is given", () => {
  const i18n = createI18n();
  i18n.add("en", Object.freeze({ a: "A" }));
  i18n.add("EN", Object.freeze({ b: "B" }));
  expect(i18n.t("a") + i18n.t("b")).toBe("AB");
});

test("each added catalog is read a fixed number of times, however many follow", () => {
  const i18n = createI18n();
  let reads = 0;
  for (let index = 0; index < 500; index++) {
    const count = (target, name) => {
      reads++;
      return Reflect.getOwnPropertyDescriptor(target, name);
    };
    i18n.add("en", new Proxy({ [`key${index}`]: "text" }, { getOwnPropertyDescriptor: count }));
    i18n.t("key0");
  }
  expect(reads).toBeLessThan(5 * 500);
});

test("a catalog that is added again does not keep the earlier copies", async () => {
  const i18n = createI18n();
  const copies = Array.from({ length: 20 }, () => {
    const messages = { a: "A" };
    i18n.add("en", messages);
    i18n.t("a");
    return new WeakRef(messages);
  });
  await settle();
  globalThis.gc();
  expect(copies.filter((copy) => copy.deref())).toHaveLength(0);
  expect(i18n.t("a")).toBe("A");
});
