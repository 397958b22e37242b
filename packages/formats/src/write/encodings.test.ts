import { expect, test } from "vitest";
import { readCatalogs, writeCatalogs } from "../index.ts";

const latin1 = (text) => Buffer.from(text, "latin1");
const CP1251 = "\xce\xf2\xea\xf0";
const po = (charset) =>
  `msgid ""\nmsgstr "Content-Type: text/plain; charset=${charset}\\n"\n\nmsgid "b"\nmsgstr ""\n`;

/** Gives the key `b` a text. */
const write = (filename, original, text) => {
  const [catalog] = readCatalogs(original, { filename }).catalogs;
  const messages = { ...catalog.messages, b: text };
  const { bytes, problems } = writeCatalogs([{ ...catalog, messages }], { filename, original });
  return { bytes: Buffer.from(bytes), causes: problems.map(({ message }) => message) };
};

test.each([
  ["ru.ini", `a=${CP1251}\n`, "Закрыть", /not UTF-8 .*"З".*save the file as UTF-8/],
  ["ru.csv", `key,ru\na,${CP1251}\n`, "Закрыть", /not UTF-8 .*"З"/],
  ["de.ini", "a=\xd6ffnen\n", "Zu →", /not UTF-8 .*"→"/],
  ["pl.json", '{"a":"\xb3"}', "Pokój", /not UTF-8 .*"ó"/],
  ["ru.ini", "a=\xd0\x9e\xd1\x82\nc=\xce\n", "OK", /mixes UTF-8 with another encoding/],
  ["pl.po", po("ISO-8859-2"), "„ł”", /charset ISO-8859-2 has no "„"; save the file as UTF-8/],
  ["de.po", po("ISO-8859-1"), "5 €", /charset ISO-8859-1 has no "€"/],
])(
  "%s refuses a text that its encoding may garble, and names the cause: %#",
  (filename, content, text, cause) => {
    expect(write(filename, latin1(content), text)).toEqual({
      bytes: latin1(content),
      causes: [expect.stringMatching(cause)],
    });
  },
);

test.each([
  ["ru.ini", `a=${CP1251}\n`, "OK", `a=${CP1251}\nb=OK\n`],
  ["de.ini", "a=\xd6ffnen\n", "Schließen", "b=Schlie\xdfen"],
  ["ru.json", `{"a":"${CP1251}"}`, "З", '"\\u0417"'],
  ["m_pl.properties", "a=\xf3\n", "ół", "b=\\u00f3\\u0142"],
  ["pl.po", po("ISO-8859-2"), "ł", 'msgstr "\xb3"'],
  ["pl.po", po("ASCII"), "ł", 'charset=UTF-8\\n"\n\nmsgid "b"\nmsgstr "\xc5\x82"'],
])("%s takes a text whose bytes are certain: %#", (filename, content, text, expected) => {
  const { bytes, causes } = write(filename, latin1(content), text);
  expect([bytes.toString("latin1"), causes]).toEqual([expect.stringContaining(expected), []]);
});
