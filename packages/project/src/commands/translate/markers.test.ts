import fc from "fast-check";
import { expect, test } from "vitest";
import { mark } from "./markers.ts";

const token = (text, example) => ({ text, example });

test("a sentence that comes back unchanged is the same", () => {
  const part = fc.oneof(
    fc.constantFrom("a", " b ", "&amp;", "<", "\n", "$&", "21", "500", ".", ",", "X", "X1", "x 2", "本"),
    fc.constantFrom("{name}", "<b>", "</b>", "<br/>").map((text) => token(text)),
    fc.constantFrom(token("#", "21"), token("{n}", "1.5"), token("{m}", "21")),
  );
  /** Neighbouring texts are one part. */
  const merged = (parts) =>
    parts.reduce(
      (all, next) =>
        typeof next === "string" && typeof all.at(-1) === "string"
          ? [...all.slice(0, -1), all.at(-1) + next]
          : [...all, next],
      [],
    );
  fc.assert(
    fc.property(fc.array(part).map(merged), (parts) => {
      const { text, restore } = mark(parts);
      expect(restore(text)).toBe(parts.map((other) => other.text ?? other).join(""));
    }),
    { seed: 6, numRuns: 1000 },
  );
});

const SENTENCE = [token("<b>"), token("{name}"), token("</b>"), " has ", token("#", "1.5"), " files"];

test("a sentence goes out whole, with a number for its count", () => {
  expect(mark(SENTENCE).text).toBe("X1 X2 X3 has 1.5 files");
});

test.each([
  ["1,5 Dateien hat X1 X2 X3.", "# Dateien hat <b>{name}</b>."],
  ["x1 x 2 x3: ١٫٥ ملف", "<b>{name}</b>: # ملف"],
  ["X1X2X3有1.5个文件", "<b>{name}</b>有#个文件"],
  ["X1 X2 X3 a deux 2 fichiers", "<b>{name}</b> a deux 2 fichiers"],
  ["X1 X2 X9", undefined],
])("%s is restored as %s", (answer, sentence) => {
  expect(mark(SENTENCE).restore(answer)).toBe(sentence);
});

test("a count whose number is also among the words gets a marker", () => {
  expect(mark([token("#", "5"), " of 5 stars"]).text).toBe("X1 of 5 stars");
});

test("a translation that has lost an entity is not restored", () => {
  expect(mark(["a&nbsp;b"]).restore("a b")).toBeUndefined();
});
