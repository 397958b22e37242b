import { describe, expect, test } from "vitest";
import { edit, read } from "../../../../test/support/formats.ts";

describe("Paraglide's variants", () => {
  const file = JSON.stringify({
    cats: [
      {
        declarations: ["input count", "input pet", "local countPlural = count: plural"],
        selectors: ["pet", "countPlural"],
        match: {
          "pet=cat, countPlural=one": "One cat",
          "pet=cat, countPlural=other": "{count} cats",
          "pet=*, countPlural=*": "Pets",
        },
      },
    ],
  });

  test("are one message", () => {
    const { catalogs, problems } = read("en.json", file);
    expect([catalogs[0].messages, problems]).toEqual([
      {
        cats: "{pet, select, cat {{count, plural, one {One cat} other {{count} cats}}} other {{count, plural, other {Pets}}}}",
      },
      [],
    ]);
  });

  test("are not overwritten with a text that Paraglide cannot read", () => {
    const { text, problems } = edit("en.json", file, { cats: "{count, plural, other {#}}" });
    expect([text, problems]).toMatchObject([file, [{ code: "cannot-write" }]]);
  });
});

test.each([
  [
    "books",
    [
      expect.objectContaining({
        code: "not-carried-over",
        message: expect.stringContaining("pluralize_on=books"),
      }),
    ],
  ],
  ["count", []],
])("Lingui's pluralize_on=%s is reported unless it is the count", (name, problems) => {
  const file = `#. js-lingui:pluralize_on=${name}\nmsgid "a"\nmsgid_plural "a_plural"\nmsgstr[0] "# Buch"\nmsgstr[1] "# Bücher"\n`;
  expect(read("de.po", file).problems).toEqual(problems);
});

test.each([
  ["de.json", '{\n"a"\u00a0: "x"\n}'],
  ["de.json", '{\n"a":\u00a0"x"\n}'],
  ["de.yaml", "b: y\na:\u00a0x\n"],
  ["de.yaml", "a\u00a0: x\n"],
  ["de.yaml", "menu:\n  a:\u00a0x\n"],
  ["de.toml", 'a\u00a0= "x"\n'],
  ["de.properties", "a\u00a0= x\n"],
  ["de.ftl", "a\u00a0= x\n"],
  ["de.ini", "a\u00a0= x\n"],
  ["de.txt", "a\u00a0= x\n"],
  ["de.strings", '"a"\u00a0= "x";\n'],
  ["de.csv", "key,de\na\u00a0,x\n"],
  ["de.po", 'msgid\u00a0"a"\nmsgstr "x"\n'],
])("a no-break space in %s is read or named: %j", (name, content) => {
  const { catalogs, problems } = read(name, content);
  const outcome = catalogs[0]?.messages.a ?? problems.map(({ message }) => message).join();
  expect(outcome).toMatch(/^x$|no-break space/);
});

test("a legacy encoding is named, also where it breaks the file's syntax", () => {
  // In Shift JIS, the second byte of this character is a backslash.
  const bytes = Uint8Array.from([...Buffer.from('{"a":"'), 0x95, 0x5c, ...Buffer.from('"}')]);
  const { problems } = read("ja.json", bytes);
  expect(problems.map(({ message }) => message)).toEqual([
    expect.stringContaining("not UTF-8"),
    expect.stringContaining("not UTF-8"),
  ]);
});
