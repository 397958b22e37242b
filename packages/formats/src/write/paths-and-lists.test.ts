import { writeCatalogs } from "verbind/formats";
import { expect, test } from "vitest";
import { edit, read } from "../../../../test/support/formats.ts";

const write = (filename, message, syntax) => {
  const { bytes, problems } = writeCatalogs([{ locale: "de", messages: { k: message } }], {
    filename,
    syntax,
  });
  return { text: new TextDecoder().decode(bytes), codes: problems.map(({ code }) => code) };
};

test.each([
  ["i18next", "{{ user.name }}", "{user.name}"],
  ["i18next", "{{names, list}}", "{names, list}"],
  ["i18next", "{{a.b, list(type: 'disjunction'; style: short)}}", "{a.b, list, disjunction short}"],
  ["vue-i18n", "{user.name}", "{user.name}"],
  ["dotnet", "{user.name}", "{user.name}"],
  ["java", "{user.name}", "{user.name}"],
  ["symfony", "%user.name%", "{user.name}"],
  ["printf", "%(user.name)s", "{user.name}"],
  ["rails", "%{user.name}", "{user.name}"],
  ["template", "${user.name}", "{user.name}"],
])("%s: %j is read, and keeps its spelling in an edit", (syntax, text, message) => {
  const original = JSON.stringify({ k: text });
  const { catalogs, problems } = read("de.json", original, { syntax });
  expect([catalogs[0].messages.k, problems]).toEqual([message, []]);
  const edited = edit("de.json", original, { k: `Neu: ${message}` }, { syntax });
  expect([JSON.parse(edited.text).k, edited.problems]).toEqual([`Neu: ${text}`, []]);
});

test("an unknown option of a list is reported", () => {
  const { catalogs, problems } = read("de.json", '{"k": "{{names, list(type: unit; locale: fr)}}"}');
  expect(catalogs[0].messages.k).toBe("{names, list, unit}");
  expect(problems).toMatchObject([
    { code: "not-carried-over", message: expect.stringContaining("locale: fr") },
  ]);
});

test("a list alone shows that a file is ICU", () => {
  expect(read("de.json", '{"a": "{0}", "b": "{names, list}"}').catalogs[0].syntax).toBe("icu");
});

test("a new i18next message has paths and lists as i18next writes them", () => {
  const { text, codes } = write("de.json", "{user.name} {a, list} {b, list, short unit}", "i18next");
  expect(JSON.parse(text).k).toBe("{{user.name}} {{a, list}} {{b, list(type: 'unit'; style: 'short')}}");
  expect(codes).toEqual([]);
});

test.each([
  ["app_de.arb", undefined],
  ["de.xlf", "icu-plain"],
  ["Texts.de.resx", undefined],
  ["values-de/strings.xml", undefined],
  ["de.lproj/Localizable.strings", undefined],
  ["de.properties", "java"],
  ["de.po", "printf"],
  ["de.json", "vue-i18n"],
  ["de.yaml", "rails"],
])("%s gets flat names and plain arguments, with a warning", (filename, syntax) => {
  const { text, codes } = write(filename, "{names, list, short} for {user.name}", syntax);
  expect(text).toBe(write(filename, "{names} for {user_name}", syntax).text);
  expect(codes).toContain("not-carried-over");
  expect(codes).not.toContain("cannot-write");
});

test("an ARB file gets no select case with punctuation", () => {
  const { text, codes } = write("app_de.arb", "{s, select, on-hold {Pause} other {Los}}");
  expect([text.includes("on-hold"), codes]).toEqual([false, ["cannot-write"]]);
});

test.each(["flutter", "icu-plain", "i18next", "dotnet"])("%s keeps the quotes of an attribute", (syntax) => {
  const { text, codes } = write("de.json", "<a href=''/x'' title=\"l''an\">es</a><br>", syntax);
  expect([JSON.parse(text).k, codes]).toEqual(["<a href='/x' title=\"l'an\">es</a><br>", []]);
});

test("a reference stays in an edit, with paths, lists and tags on both sides of it", () => {
  const who = "<a href='/u/{{user.id}}'>{{user.name}}</a><br>{{names, list}}";
  const original = JSON.stringify({ who, k: '<a href="/x">Hi</a> $t(who)' });
  const message = read("de.json", original).catalogs[0].messages.k.replace("Hi", "Hallo");
  const { text, problems } = edit("de.json", original, { k: message });
  expect([JSON.parse(text).k, problems]).toEqual(['<a href="/x">Hallo</a> $t(who)', []]);
});
