// Time and memory of reading 10,000 and 100,000 messages in each format, beside the bare parser.
import { execFileSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { readCatalogs, writeCatalogs } from "../../dist/formats.js";

const text = (bytes) => new TextDecoder().decode(bytes);
const lines = async () => (bytes) => text(bytes).split("\n");
const json = async () =>
  await import("jsonc-parser").then(
    ({ parseTree }) =>
      (bytes) =>
        parseTree(text(bytes)),
  );
const xml = async () =>
  await import("@rgrove/parse-xml").then(
    ({ parseXml }) =>
      (bytes) =>
        parseXml(text(bytes), { includeOffsets: true }),
  );

/** One message in four has an argument. */
const each = (count, print, argument = "{0}") =>
  Array.from({ length: count }, (_, index) =>
    print(
      `key${index}`,
      index % 4 ? `Text number ${index} of the app` : `Hello ${argument}, this is ${index}`,
    ),
  ).join("\n");
const written = (filename) => (count) =>
  writeCatalogs(
    [
      {
        locale: "de",
        messages: JSON.parse(`{${each(count, (key, value) => `"${key}":"${value}",`).slice(0, -1)}}`),
      },
    ],
    { filename },
  ).bytes;

/** By file name: how to make it, and its bare parser. Where the reader has no library beneath it, that is splitting lines. */
const FORMATS = {
  "de.json": [
    (count) => `{${each(count, (key, value) => `"${key}": "${value}",`, "{{name}}").slice(0, -1)}}`,
    json,
  ],
  "de.yaml": [
    (count) => each(count, (key, value) => `${key}: "${value}"`, "%{name}"),
    () =>
      import("yaml").then(
        ({ parseDocument }) =>
          (bytes) =>
            parseDocument(text(bytes), { uniqueKeys: false }),
      ),
  ],
  "de.toml": [
    (count) => each(count, (key, value) => `${key} = "${value}"`),
    () =>
      import("toml-eslint-parser").then(
        ({ parseTOML }) =>
          (bytes) =>
            parseTOML(text(bytes)),
      ),
  ],
  "de.txt": [(count) => each(count, (key, value) => `${key} = ${value}`), lines],
  "de.properties": [(count) => each(count, (key, value) => `${key}=${value}`), lines],
  "de.ini": [(count) => each(count, (key, value) => `${key}=${value}`), lines],
  "de.strings": [(count) => each(count, (key, value) => `"${key}" = "${value}";`, "%@"), lines],
  "Net.de.strings": [(count) => each(count, (key, value) => `${key}=${value}`), lines],
  "de.po": [
    (count) => each(count, (key, value) => `msgid "${key}"\nmsgstr "${value}"\n`, "%s"),
    () =>
      import("gettext-parser").then(
        ({ po }) =>
          (bytes) =>
            po.parse(bytes),
      ),
  ],
  "de.xml": [(count) => `<any>${each(count, (key, value) => `<${key}>${value}</${key}>`)}</any>`, xml],
  "strings.de.xml": [
    (count) =>
      `<resources>${each(count, (key, value) => `<string name="${key}">${value}</string>`, "%1$s")}</resources>`,
    xml,
  ],
  "de.resx": [
    (count) =>
      `<root>${each(count, (key, value) => `<data name="${key}"><value>${value}</value></data>`)}</root>`,
    xml,
  ],
  "de.xlf": [
    (count) =>
      `<xliff version="1.2"><file target-language="de"><body>${each(count, (key, value) => `<trans-unit id="${key}"><source>${value}</source><target>${value}</target></trans-unit>`)}</body></file></xliff>`,
    xml,
  ],
  "de.stringsdict": [
    (count) =>
      `<plist><dict>${each(count, (key, value) => `<key>${key}</key><dict><key>NSStringLocalizedFormatKey</key><string>${value}</string></dict>`, "%@")}</dict></plist>`,
    xml,
  ],
  "de.xcstrings": [
    (count) =>
      `{"sourceLanguage":"de","strings":{${each(count, (key, value) => `"${key}":{"localizations":{"de":{"stringUnit":{"value":"${value}"}}}},`, "%@").slice(0, -1)}}}`,
    json,
  ],
  "de.csv": [
    (count) => `key,de\n${each(count, (key, value) => `${key},"${value}"`)}`,
    () =>
      import("papaparse").then(
        ({ default: Papa }) =>
          (bytes) =>
            Papa.parse(text(bytes)),
      ),
  ],
  "de.xlsx": [
    written("de.xlsx"),
    async () => {
      const [{ unzipSync }, parse] = [await import("fflate"), await xml()];
      return (bytes) => parse(unzipSync(bytes)["xl/worksheets/sheet1.xml"]);
    },
  ],
  "de.ftl": [
    (count) => each(count, (key, value) => `${key} = ${value}`, "{ $name }"),
    () =>
      import("@fluent/syntax").then(
        ({ parse }) =>
          (bytes) =>
            parse(text(bytes)),
      ),
  ],
};

/** In a process of its own: the better time of two, and how far the first reading raises the peak of memory. */
const measure = async (path, filename, count, isBare) => {
  const bytes = readFileSync(path);
  const read = isBare ? await FORMATS[filename][1]() : () => readCatalogs(bytes, { filename });
  const before = process.memoryUsage.rss();
  let memory;
  const times = [1, 2].map(() => {
    globalThis.gc();
    const start = performance.now();
    const result = read(bytes);
    const time = performance.now() - start;
    memory ??= process.resourceUsage().maxRSS * 1024 - before;
    if (!isBare && (Object.keys(result.catalogs[0].messages).length !== count || result.problems.length))
      throw new Error(`${filename} was misread`);
    return time;
  });
  console.log(JSON.stringify({ time: Math.min(...times), memory }));
};

if (process.argv[2] === "--measure") await measure(...JSON.parse(process.argv[3]));
else {
  const folder = mkdtempSync(join(tmpdir(), "verbind-"));
  const rows = {};
  for (const [filename, [create]] of Object.entries(FORMATS).filter(([name]) =>
    name.includes(process.argv[2] ?? ""),
  )) {
    const path = join(folder, filename);
    const run = (count, isBare) =>
      JSON.parse(
        execFileSync("node", [
          "--expose-gc",
          import.meta.filename,
          "--measure",
          JSON.stringify([path, filename, count, isBare]),
        ]),
      );
    const [small, large] = [10_000, 100_000].map((count) => {
      writeFileSync(path, create(count));
      return run(count);
    });
    const bare = run(100_000, true);
    const round = (value) => +value.toFixed(1);
    const row = {
      "ms, 100,000": Math.round(large.time),
      "bare ms": Math.round(bare.time),
      "time x": round(large.time / small.time),
      "memory x": round(large.memory / small.memory),
    };
    rows[filename] = {
      ...row,
      holds: row["time x"] <= 12 && row["memory x"] <= 12 && large.time <= 2 * bare.time + 1000,
    };
  }
  rmSync(folder, { recursive: true });
  console.table(rows);
  process.exitCode = Object.values(rows).every(({ holds }) => holds) ? 0 : 1;
}
