import { expect, test } from "vitest";
import { read } from "../../../../../test/support/formats.ts";
import { formerMessage } from "../../read/former-message.ts";
import { assembleOne } from "../../read/single-file.ts";
import { po } from "./po.ts";

const entry = (flag: string, id: string, text = id): string =>
  `#, ${flag}\nmsgid "${id}"\nmsgstr "${text}"\n\n`;

const PRINTF_ENTRIES = ["%s a", "%s b", "%s c"].map((id) => entry("c-format", id)).join("");
const BRACE_ENTRIES = ["{a}", "{b}", "{c}"].map((id) => entry("python-brace-format", id)).join("");

test.each([
  ["python-brace-format", "l'{name} {{x}}", "l''{name} '{'x'}'"],
  ["python-brace-format", "{} {!r} <b>100%s</b>", "{0} {1} <b>100%s</b>"],
  ["python-brace-format", "{price:,.2f} {user.name}", "{price, number, ::.00} {user.name}"],
  ["python-format", "%(value)r is no %(kind)s", "{value} is no {kind}"],
  ["python-format", "%r or %s, 5%%", "{0} or {1}, 5%"],
  ["python-format, python-brace-format", "%(a)s {b}", "{a} '{'b'}'"],
  ["c-format", "%2$s %1$d", "{1} {0}"],
  ["csharp-format", "{0} {{", "{0} '{'"],
])("the flag %s decides how %s is read", (flag, text, message) => {
  for (const others of [PRINTF_ENTRIES, BRACE_ENTRIES]) {
    const { catalogs, problems } = read("de.po", others + entry(flag, text));
    expect([catalogs.map(({ messages }) => messages[text]), problems]).toEqual([[message, message], []]);
  }
});

test("a translation in ICU under a printf flag, as version 0.1.0 converted it, is still ICU", () => {
  const { catalogs } = read("de.po", entry("c-format", "%s a", "{0} b"), { syntax: "icu" });
  expect(catalogs[0].messages).toEqual({ "%s a": "{0} b" });
});

test.each([
  ["python-brace-format", "Hi {name}", "Hi {name}", "Hi '{'name'}'"],
  ["python-format", "%(a)r of %(b)s", "{a} of {b}", "%(a)r of {b}"],
  ["c-format", "%s d", "{0} d", undefined],
])("stored files of version 0.1.0 are known by what it read for %s", (flag, key, message, former) => {
  const assembly = assembleOne(PRINTF_ENTRIES + entry(flag, key), po, { filename: "de.po" });
  expect(formerMessage(assembly, assembly.sheets[0], key, message)).toBe(former);
});
