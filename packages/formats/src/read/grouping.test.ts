import { describe, expect, test } from "vitest";
import { edit, messagesOf, readAll } from "../../../../test/support/formats.ts";

const messagesIn = (messages, name = "en.json") => messagesOf(name, JSON.stringify(messages));

describe("keys with a suffix", () => {
  test.each([
    ["{0}", "{count}"],
    ["%d", "{count}"],
    ["{count}", "{count}"],
    ["%{count}", "{count}"],
    ["{n}", "{n}"],
  ])("are a plural with the placeholder %s", (placeholder, icu) => {
    expect(
      messagesIn({ it_zero: "none", it_one: `${placeholder} item`, it_other: `${placeholder} items` }),
    ).toEqual({
      it: `{count, plural, =0 {none} one {${icu} item} other {${icu} items}}`,
    });
  });

  test.each([
    [{ too_few: "Too few", too_many: "Too many" }],
    [{ step_one: "First", step_two: "Second", step_other: "Later" }],
    [{ file: "File", file_one: "One file", file_other: "Files" }],
    [{ tag: "Tag", tag_plural: "Tags" }],
  ])("stay apart outside i18next: %j", (messages) => {
    expect(messagesIn({ ...messages, hi: "Hi {name}" })).toEqual({ ...messages, hi: "Hi {name}" });
  });

  test("stay apart in a format that has plurals of its own", () => {
    const file = '<resources><string name="a_one">x</string><string name="a_other">y</string></resources>';
    expect(messagesOf("values/strings.xml", file)).toEqual({ a_one: "x", a_other: "y" });
  });

  test("are written back as such, and none is removed", () => {
    const original = '{"it_one":"{0}個","it_other":"{0}個"}';
    const { text, problems } = edit("ja.json", original, { it: "{count, plural, other {{count}件}}" });
    expect([text, problems]).toEqual(['{"it_one":"{0}個","it_other":"{0}件"}', []]);
  });
});

test("`_plural: true` marks a plural, and is removed with it", () => {
  const messages = { a: { _plural: true, one: "{0} item", other: "{0} items" }, b: "B" };
  expect(messagesIn(messages)).toEqual({
    a: "{count, plural, one {{count} item} other {{count} items}}",
    b: "B",
  });
  expect(edit("en.json", JSON.stringify(messages), { a: undefined }).text).toBe('{"b":"B"}');
});

describe("a form that is missing or empty takes its own language's `other`", () => {
  test("in the message", () => {
    const android =
      '<resources><plurals name="a"><item quantity="one"/><item quantity="other">xs</item></plurals></resources>';
    expect(messagesOf("values/strings.xml", android)).toEqual({ a: "{count, plural, other {xs}}" });
    expect(messagesIn({ a: { one: "", other: "xs" } })).toEqual({ a: "{count, plural, other {xs}}" });
  });

  test("in a reference", () => {
    const { catalogs, problems } = readAll({
      "en.json": '{"cam_one":"camera","cam_other":"cameras"}',
      "de.json": '{"cam_one":"","cam_other":"Kameras","add":"+ $t(cam_one)"}',
      "ja.json": '{"cam_other":"カメラ","add":"+ $t(cam_one)"}',
    });
    expect([catalogs.map(({ messages }) => messages.add), problems]).toEqual([
      [undefined, "+ Kameras", "+ カメラ"],
      [],
    ]);
  });
});
