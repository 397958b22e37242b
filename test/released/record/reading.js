// Has a built release write a status file and a pack for files that later releases read with other keys or arguments.
// They go into stored/VERSION/reading. The translations are model-written.
// Usage: node test/released/record/reading.js PATH_OF_THE_RELEASE
import { execFileSync } from "node:child_process";
import { cpSync, existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";

const release = resolve(process.argv[2]);
const { version } = JSON.parse(readFileSync(join(release, "package.json"), "utf8"));
const out = join(import.meta.dirname, "../stored", version, "reading");
if (existsSync(out)) throw new Error(`The files of ${version} are already stored, and must not change.`);

const xliff = (locale, units) =>
  `<xliff version="1.2"><file source-language="en" target-language="${locale}" datatype="plaintext" original="x"><body>\n` +
  units
    .map(
      ([attributes, source, target]) =>
        `<trans-unit ${attributes}><source>${source}</source><target>${target}</target></trans-unit>\n`,
    )
    .join("") +
  "</body></file></xliff>\n";

const span = (text) => `<bx id="1"/>${text}<ex id="1"/>`;

/** By project, the file of a locale. Its two texts are a greeting, which gets corrected, and a farewell, which gets outdated. */
const PROJECTS = {
  symfony: (locale, hello, bye) => [
    `messages.${locale}.xlf`,
    xliff(locale, [
      ['id="a1B2c3D" resname="hello"', "hello", hello],
      ['id="e4F5g6H" resname="bye"', "bye", bye],
      ['id="i7J8k9L"', "OK", "OK"],
    ]),
  ],
  spans: (locale, hello, bye) => [
    `messages.${locale}.xlf`,
    xliff(locale, [
      ['id="hello"', span("Hello"), span(hello)],
      ['id="bye"', span("Bye"), span(bye)],
    ]),
  ],
  prices: (locale, hello, bye) => [
    `${locale}.json`,
    JSON.stringify({ hello: `${hello}: \${amount}`, bye: `${bye}: \${amount}`, name: "{name}!" }),
  ],
};

for (const [name, fileOf] of Object.entries(PROJECTS)) {
  const project = mkdtempSync(join(tmpdir(), "verbind-record-"));
  const write = ([file, text]) => writeFileSync(join(project, "locales", file), text);
  const run = (...args) =>
    execFileSync(process.execPath, [join(release, "dist/cli.js"), ...args], { cwd: project });
  mkdirSync(join(project, "locales"));
  write(fileOf("en", "Hello", "Bye"));
  write(fileOf("de", "Hallo", "Tschüss"));
  run("status");
  write(fileOf("en", "Hello", "Goodbye"));
  run("status");
  cpSync(project, join(out, name, "notes"), { recursive: true });
  run("pack", "--locale", "de", "--out", "job.yaml");
  writeFileSync(
    join(out, name, "job.yaml"),
    readFileSync(join(project, "job.yaml"), "utf8").replace("Hallo", "Servus"),
  );
  rmSync(project, { recursive: true });
}
