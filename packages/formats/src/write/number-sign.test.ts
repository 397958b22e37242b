import { writeCatalogs } from "verbind/formats";
import { expect, test } from "vitest";

test("an ARB file names the number, because Flutter shows # as text", () => {
  const messages = {
    a: "#1: {n, plural, one {# file} other {{g, select, other {<b>{m, plural, other {#}}</b>}} # files}}",
  };
  const { bytes } = writeCatalogs([{ locale: "en", messages }], { filename: "app_en.arb" });
  expect(JSON.parse(new TextDecoder().decode(bytes)).a).toBe(
    "#1: {n, plural, one {{n} file} other {{g, select, other {<b>{m, plural, other {{m}}}</b>}} {n} files}}",
  );
});

test("the messages of a file that lose their # share one warning", () => {
  const plural = "{n, plural, one {# file} other {# files}}";
  const messages = { a: plural, b: plural, c: "{names, list}", d: plural };
  const { problems } = writeCatalogs([{ locale: "en", messages }], { filename: "app_en.arb" });
  expect(problems.map(({ key, message }) => [key, message])).toEqual([
    ["c", expect.stringContaining('reads back as "{names}"')],
    ["a", expect.stringMatching(/has no #.* 2 more messages/)],
  ]);
});
