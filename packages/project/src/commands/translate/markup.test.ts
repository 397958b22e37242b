import fc from "fast-check";
import { expect, test } from "vitest";
import { protect } from "./markup.ts";

const token = (text, example) => ({ text, example });

test("a sentence that comes back unchanged is the same", () => {
  const part = fc.oneof(
    fc.constantFrom("a", " b", "&", "&amp;", "<", ">", "\n", "$&", "5", '"', "<span>"),
    fc
      .constantFrom("{name}", "{n, number, percent}", "<b>", "</b>", "<br/>", '<a href="{url}">', "</a>")
      .map(token),
    fc.constant(token("#", "21")),
  );
  fc.assert(
    fc.property(fc.array(part), (parts) => {
      const { html, restore } = protect(parts);
      expect(restore(html)).toBe(parts.map((other) => other.text ?? other).join(""));
    }),
    { seed: 6, numRuns: 500 },
  );
});

test.each([
  [
    '<span id="2">1,5</span> Dateien von <span translate="no" id="0">{name}</span> .',
    "{count} Dateien von {name}.",
  ],
  ["<span id=0>{NAME}</span>: <span id='2'>٥ ملفات</span>", "{name}: {count} ملفات"],
  ['l&#39;<span id="0">ami {name}</span> &amp; &#x1F600;', "l'ami {name} & 😀"],
  ['<span id="0">{name}', undefined],
  ['<span id="7">{name}</span>', undefined],
  ["<script>x</script>", undefined],
])("%s is restored as %s", (answer, sentence) => {
  expect(protect([token("{name}"), " has ", token("{count}", "5"), " files"]).restore(answer)).toBe(sentence);
});
