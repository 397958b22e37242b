import { createRouting } from "verbind/routing";
import { expect, test } from "vitest";
import { storeWith } from "../../../test/support/routing.ts";

test.each([
  [{ prefix: "never" }, 'prefix must be "always" or "as-needed", but is "never"'],
  [{ origin: "example.test" }, 'origin must be a URL such as "https://example.test", but is "example.test"'],
  [{ base: "shop" }, 'base must start with one slash, but is "shop"'],
  [{ base: "//other.test" }, 'base must start with one slash, but is "//other.test"'],
  [{ paths: { about: {} } }, 'the path "about" must start with one slash'],
  [{ paths: { "/a": { de: "b" } } }, 'the translation of "/a" into de must start with one slash, but is "b"'],
  [{ paths: { "/a": { de: "/b?c" } } }, 'the translation of "/a" into de must have no query or hash'],
  [{ paths: { "/a": "/b" } }, 'the path "/a" needs its translations by locale'],
  [{ paths: { "/*rest/a": {} } }, 'the path "/*rest/a" may have "*" only in its last segment'],
  [{ paths: { "/:a/:a": {} } }, 'the path "/:a/:a" repeats a parameter'],
  [{ paths: { "/:id": { de: "/:nr" } } }, '"/:id" into de must have the same parameters (:id), but has :nr'],
  [{ paths: { "/:id": { de: "/*id" } } }, "(:id), but has *id"],
  [{ paths: { "/:id": { de: "/a" } } }, "(:id), but has none"],
  [{ paths: { "/a": { de: "/ü" }, "/b": { de: "/%C3%BC/" } } }, '"/a" and "/b" have the same URL in de'],
  [
    { paths: { "/a/:x": { de: "/c/:x" }, "/b/:y": { de: "/c/:y" } } },
    '"/a/:x" and "/b/:y" have the same URL',
  ],
  [{ paths: { "/a": { de: "/b" }, "/b": { fr: "/c" } } }, '"/a" and "/b" have the same URL in de'],
  [{ paths: { "/a": { de: "/c" }, "/b": { "de-CH": "/c" } } }, "have the same URL in de-CH"],
  [{ paths: { "/:a": {}, "/:b": {} } }, '"/:a" and "/:b" have the same URL'],
])("%j is refused", (options, message) => {
  expect(() => createRouting(storeWith(), options)).toThrow(message);
});

test("no option is needed", () => {
  expect(createRouting(storeWith()).href("/about", "de")).toBe("/de/about");
});

test("options in place of the store are refused", () => {
  expect(() => createRouting({ prefix: "always" })).toThrow("expected a store");
});
