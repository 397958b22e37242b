import { browserLocales } from "verbind/dom";
import { expect, test } from "vitest";

test("outside a browser there are no preferences", () => {
  expect(browserLocales()).toEqual([]);
  expect(browserLocales({ cookie: "lang" })).toEqual([]);
});
