import { describe, expect, test } from "vitest";
import { brief, messagesOf, read, readAll, translatorFor } from "../../../../test/support/formats.ts";

const convert = (syntax, text, others, options) =>
  read("en.json", JSON.stringify({ k: text, ...others }), { syntax, ...options });

test.each([
  ["dotnet", "'{0}' l'{name} {{x}} {", "''{0}' l''{name} '{'x'}' '{'"],
  [
    "dotnet",
    "{0:N2} {1:F0} {2:D3} {3:P1} {4:#,##0.0#}",
    "{0, number, ::.00} {1, number, ::precision-integer group-off} {2, number, ::000 precision-integer group-off} {3, number, ::percent .0} {4, number, ::.0#}",
  ],
  [
    "dotnet",
    "{when:d} {when:g} {amount:n2@decimal@3} {n:D@int}",
    "{when, date, ::yMd} {when, date, ::yMd} {when, time, short} {amount, number, ::.00} {n, number, ::precision-integer group-off}",
  ],
  ["java", "''{0}'' l'{1} '{'x'}' ${a}", "''{0, auto, datetime}' l''{1, auto, datetime} '{'x'}' {a}"],
  ["java", "it''s", "it''''s"],
  [
    "java",
    "{0,choice,0#none|1#one|1<{0,number,integer} files}",
    "{0, plural, =0 {none} =1 {one} other {{0, number, integer} files}}",
  ],
  ["i18next", "{{a}} {{- raw}} {{ n, number }} {b} l'{{c}}", "{a} {raw} {n, number} '{'b'}' l''{c}"],
  [
    "i18next",
    "{{p, currency(EUR)}} {{n, number(minimumFractionDigits: 2)}} {{d, datetime}}",
    "{p, number, ::currency/EUR} {n, number, ::.00#} {d, date}",
  ],
  ["vue-i18n", "{a} {0} {'@'} {'|'} a@b.c %{old} {'{'}", "{a} {0} @ | a@b.c {old} '{'"],
  ["vue-i18n", "car | {n} cars #", "{count, plural, =1 {car} other {{count} cars '#'}}"],
  ["vue-i18n", "none|one|{count}", "{count, plural, =0 {none} =1 {one} other {{count}}}"],
  [
    "symfony",
    "{0} none|]0,2] few|[3,Inf[ %count% || all",
    "{count, plural, =2 {few} =1 {few} =0 {none} other {{count} | all}}",
  ],
  ["printf", "%s %d %@ %lld %2$s %(name)s l'%s", "{0} {1} {2} {3} {1} {name} l''{4}"],
  [
    "printf",
    "%.2f %02d %,d %d%%",
    "{0, number, ::.00 group-off} {1, number, ::00 precision-integer group-off} {2, number, ::precision-integer} {3}%",
  ],
  [
    "printf",
    "100% sure, 50%off, 5 % d, https://a.example/a%20size%2Fd 100%",
    "100% sure, 50%off, 5 % d, https://a.example/a%20size%2Fd 100%",
  ],
  ["printf", "%1$s%2$s 1%s %ss", "{0}{1} 1{0} {1}s"],
  ["rails", "%{a} %%{b} %<n>.1f %d %B", "{a} %'{'b'}' {n, number, ::.0 group-off} %d %B"],
  ["template", "${a} \\${b} {c}", "{a} $'{'b'}' '{'c'}'"],
  ["icu-plain", "'{a}' {n, plural, other {l'{b}}}", "''{a}' {n, plural, other {l''{b}}}"],
])("%s: %j", (syntax, text, message) => {
  const result = convert(syntax, text);
  expect([result.catalogs[0].messages.k, result.problems]).toEqual([message, []]);
});

test.each([
  ["dotnet", "{0,10}", "{0}", "padded"],
  ["dotnet", "{0:C}", "{0, number, ::.00}", "currency"],
  ["dotnet", "{0:X4}", "{0}", "X4"],
  ["dotnet", "{0:dd.MM.yyyy}", "{0, date, ::ddMMyyyy}", "locale's own way"],
  ["printf", "%x", "{0}", "plain number"],
  ["i18next", "{{user-name}}", "{user_name}", "user_name"],
  ["i18next", "{{a, uppercase}}", "{a}", "uppercase"],
  ["i18next", "$t(a.{{b}})", "a.{b}", "depends on a value"],
])("%s: %j is not carried over in silence", (syntax, text, message, cause) => {
  const { catalogs, problems } = convert(syntax, text);
  expect(catalogs[0].messages.k).toBe(message);
  expect(problems).toMatchObject([
    {
      code: "not-carried-over",
      severity: "warning",
      key: "k",
      line: 1,
      message: expect.stringContaining(cause),
    },
  ]);
});

test("tags stay tags", () => {
  const t = translatorFor(convert("i18next", "l'<b>{{a}}</b>").catalogs, "en");
  expect(t.parts("k", { a: 1 })).toMatchObject(["l'", { name: "b", children: ["1"] }]);
});

describe("the style is judged by the content", () => {
  test.each([
    ["icu", { a: "{n, plural, other {#}}", b: "{{name}}", c: "a | b" }],
    ["icu", { a: "Hello {name}", b: "Home | Shop", c: "100% a@b.c" }],
    ["icu", { a: "Account | Account settings", b: "Inbox | {count} unread" }],
    ["icu", { a: "it''s {0}" }],
    ["icu", { a: "%d.%m.%Y", b: "50% off" }],
    ["dotnet", { a: "'{0}'", b: "{{x}}", c: "{1}" }],
    ["dotnet", { a: "{total:N2}" }],
    ["i18next", { a: "{{name}}" }],
    ["i18next", { a: "x", b: "$t(a)" }],
    ["i18next", { a_one: "item", a_other: "items" }],
    ["vue-i18n", { a: "car | cars" }],
    ["vue-i18n", { a: "{name}", b: "see @:a" }],
    ["symfony", { a: "{{ limit }} choice|{{ limit }} choices" }],
    ["printf", { a: "%s of %d" }],
    ["rails", { a: "%{name}", b: "%d %b" }],
    ["template", { a: "${name}" }],
  ])("%s for %j", (syntax, messages) => {
    expect(read("en.json", JSON.stringify(messages)).catalogs[0].syntax).toBe(syntax);
  });

  test("of all files together, unless it is stated", () => {
    const files = { "en.json": '{"a":"{n} car | {n} cars"}', "ja.json": '{"a":"{n}台", "b":"\'{x}\'"}' };
    expect(readAll(files).catalogs[1].messages).toEqual({ a: "{count}台", b: "''{x}''" });
    expect(readAll(files, { syntax: "icu" }).catalogs[1].messages).toEqual({ a: "{n}台", b: "'{x}'" });
  });
});

describe("plurals", () => {
  const grouped = (messages, locale = "en", syntax = "i18next") =>
    messagesOf(`${locale}.json`, JSON.stringify(messages), { syntax });

  test.each([
    [{ a_zero: "0", a_one: "1", a_other: "n" }, { a: "{count, plural, =0 {0} one {1} other {n}}" }],
    [{ a: "1", a_plural: "n" }, { a: "{count, plural, one {1} other {n}}" }],
    [{ a: "1", a_other: "{{count}}" }, { a: "{count, plural, one {1} other {{count}}}" }],
    [{ a_ordinal_one: "st", a_ordinal_other: "th" }, { a: "{count, selectordinal, one {st} other {th}}" }],
    [{ step_one: "1", step_two: "2", type_other: "Other", a: "x", a_one: "y" }, undefined],
  ])("i18next's %j", (messages, result) => {
    expect(grouped(messages)).toEqual(result ?? messages);
  });

  test("without `other` use their last form", () => {
    expect(grouped({ a_many: "m", a_one: "1", a_few: "f" }, "pl").a).toBe(
      "{count, plural, one {1} few {f} many {m} other {m}}",
    );
  });

  test("i18next's numbered forms follow the source's `_plural`", () => {
    const { catalogs } = readAll({
      "en.json": '{"a":"x","a_plural":"xs"}',
      "ru.json": '{"a_0":"1","a_1":"2","a_2":"5","b_0":"b"}',
    });
    expect(catalogs[1].messages).toEqual({
      a: "{count, plural, one {1} few {2} many {5} other {5}}",
      b_0: "b",
    });
  });

  test("objects of forms nest, and other objects are groups of keys", () => {
    const messages = {
      a: { male: { one: "he", other: "# men" }, other: "un po'" },
      b: { one: "1", two: "2" },
      c: { other: "Other" },
    };
    expect(grouped(messages, "en", "icu")).toEqual({
      a: "{gender, select, male {{count, plural, one {he} other {# men}}} other {un po''}}",
      "b.one": "1",
      "b.two": "2",
      "c.other": "Other",
    });
  });

  test("an only placeholder that is an integer is the count", () => {
    const forms = (other) => grouped({ a: { one: "x", other } }, "en", "printf").a.slice(31, -2);
    expect(["%d", "%s", "%1$d %2$s"].map(forms)).toEqual(["{count}", "{0}", "{0} {1}"]);
  });

  test("pipes that do not fit the default rule need a stated order", () => {
    const file = '{"a":"none|{n} один|{n} два|{n} пять"}';
    expect(brief(read("ru.json", file))).toEqual(["plural-order 1"]);
    expect(brief(read("ru.json", '{"a":"{n} один|{n} два|{n} пять"}'))).toEqual(["plural-order 1"]);
    const { catalogs, problems } = read("ru-RU.json", file, {
      pluralOrder: { ru: ["=0", "one", "few", "many"] },
    });
    expect([[0, 21, 22, 25].map((count) => translatorFor(catalogs, "ru")("a", { count })), problems]).toEqual(
      [["none", "21 один", "22 два", "25 пять"], []],
    );
  });

  test("Flutter's =1 is the category too", () => {
    const { catalogs } = read("app_ru.arb", '{"a":"{n, plural, zero{none} =1{{n} один} other{{n} много}}"}');
    expect([0, 21].map((n) => translatorFor(catalogs, "ru")("a", { n }))).toEqual(["none", "21 один"]);
  });
});

describe("references", () => {
  test("are put in their place, with their values, from other channels and from the fallback", () => {
    const { catalogs, problems } = readAll({
      "en/common.json": '{"x_one":"{{count}} x","x_other":"{{count}} xs","w_male":"he"}',
      "ru/common.json": "{}",
      "ru/app2.json": JSON.stringify({
        a: '$t(common:x, {"count": {{n}} }), $t(common:x, {"count": 1}), $t(common:x_other), $t(common:w, {"context": "male"})',
      }),
    });
    expect(translatorFor(catalogs, "ru")("a", { n: 21, count: 3 }, { channel: "app2" })).toBe(
      "21 xs, 1 x, 3 xs, he",
    );
    expect(problems.map(({ code }) => code)).toEqual(["empty-file"]);
  });

  test("of vue-i18n take modifiers", () => {
    expect(
      convert("vue-i18n", "@.upper:a @.capitalize:{'a'}. @:(a)!", { a: "cat" }).catalogs[0].messages.k,
    ).toBe("CAT Cat. cat!");
  });

  test("that lead nowhere, or in a circle, are reported", () => {
    const { problems } = convert("i18next", "$t(nothing)", { a: "$t(b)", b: "$t(a)" });
    expect(problems.map(({ code, key }) => `${code} ${key}`)).toEqual([
      "unknown-reference k",
      "invalid-message a",
      "invalid-message b",
    ]);
  });
});
