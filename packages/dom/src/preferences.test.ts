import { browserLocales } from "verbind/dom";
import { expect, test } from "vitest";

test("outside a browser there are no preferences", () => {
  expect([browserLocales(), browserLocales({ cookie: "lang" })]).toEqual([[], []]);
});
