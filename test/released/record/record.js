// Has a built release write one file of each format into stored/VERSION. The translations are model-written.
// Usage: CHROMIUM=/path/to/chromium node test/released/record/record.js PATH_OF_THE_RELEASE
import { execFileSync } from "node:child_process";
import { cpSync, existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { strFromU8, strToU8, unzipSync, zipSync } from "fflate";
import { chromium } from "playwright-core";

const release = resolve(process.argv[2]);
const { version } = JSON.parse(readFileSync(join(release, "package.json"), "utf8"));
const out = join(import.meta.dirname, "../stored", version);
if (existsSync(out)) throw new Error(`The files of ${version} are already stored, and must not change.`);

// An HTML pack saves its progress under the name of the project's folder, so that name is fixed.
const scratch = mkdtempSync(join(tmpdir(), "verbind-record-"));
const project = join(scratch, "notes");

const importEntry = (name) => import(pathToFileURL(join(release, `dist/${name}.js`)).href);
const run = (...args) =>
  execFileSync(process.execPath, [join(release, "dist/cli.js"), ...args], { cwd: project, stdio: "pipe" });

const store = (path, content) => {
  mkdirSync(dirname(join(out, path)), { recursive: true });
  writeFileSync(join(out, path), content);
};
const storeJson = (path, value) => store(path, `${JSON.stringify(value, null, 2)}\n`);

const replaceAll = (text, edits) => {
  let result = text;
  for (const { from, to } of edits) {
    const edited = result.replace(from, to);
    if (edited === result) throw new Error(`The text to replace was not found: ${from}`);
    result = edited;
  }
  return result;
};

/** Leaves the project with a config, and a status file that has every kind of record. */
const recordProject = () => {
  cpSync(join(import.meta.dirname, "project"), project, { recursive: true });
  run("init", "--dir", "locales", "--source-locale", "en", "--syntax", "icu", "--default-channel", "common");
  run("status");
  run("extract", "--places");
  const machine = join(scratch, "machine.mjs");
  writeFileSync(machine, 'export default (texts) => texts.map(() => "Ouvrir une note");');
  run("translate", "--provider", machine, "--locale", "fr", "--channel", "tooltip");
  const source = join(project, "locales/en.json");
  writeFileSync(
    source,
    replaceAll(readFileSync(source, "utf8"), [{ from: "Delete", to: "Delete for good" }]),
  );
  run("status");
  run("compile", "--out", "src/verbind");
  cpSync(project, join(out, "notes"), { recursive: true });
};

const PLURAL = "{count, plural, one {# Datei} other {# Dateien}}";

const tableEdits = (separator) => [
  { from: `Löschen${separator}outdated`, to: `Löschen${separator}ok` },
  { from: RegExp(`(files\\}\\}"?${separator})`), to: `$1"${PLURAL}"` },
];
const XLIFF_EDITS = [
  { from: "needs-review-translation", to: "translated" },
  { from: '<target state="needs-translation">', to: `<target state="translated">${PLURAL}` },
];
const YAML_EDITS = [
  { from: "state: outdated", to: "state: ok" },
  { from: 'translation: ""', to: `translation: "${PLURAL}"` },
];

/** By extension, how a translator confirms the outdated text and fills in the plural. */
const PACK_EDITS = {
  csv: tableEdits(","),
  tsv: tableEdits("\t"),
  xlf: XLIFF_EDITS,
  xliff: XLIFF_EDITS,
  yaml: YAML_EDITS,
  yml: YAML_EDITS,
  po: [
    { from: '#, fuzzy\n#| msgid "Delete"\n', to: "" },
    { from: 'files}}"\nmsgstr ""', to: `files}}"\nmsgstr "${PLURAL}"` },
  ],
  xlsx: [
    { from: ">outdated<", to: ">ok<" },
    { from: '<c r="D3" s="1"/>', to: `<c r="D3" s="1" t="inlineStr"><is><t>${PLURAL}</t></is></c>` },
  ],
};
const CORRECTIONS = [
  { from: "Aufmachen", to: "Öffnen" },
  { from: "Notiz aufmachen", to: "Notiz öffnen" },
];

const editWorkbook = (bytes, edits) => {
  const parts = unzipSync(bytes);
  const sheet = "xl/worksheets/sheet1.xml";
  return zipSync({ ...parts, [sheet]: strToU8(replaceAll(strFromU8(parts[sheet]), edits)) });
};

const recordPacks = () => {
  for (const [extension, ownEdits] of Object.entries(PACK_EDITS)) {
    const name = `job.${extension}`;
    const edits = [...ownEdits, ...CORRECTIONS];
    run("pack", "--locale", "de", "--out", name);
    const bytes = readFileSync(join(project, name));
    store(`packs/${name}`, extension === "xlsx" ? editWorkbook(bytes, edits) : replaceAll(`${bytes}`, edits));
  }
  run("pack", "--locale", "de,fr", "--out", "languages.csv");
  const table = readFileSync(join(project, "languages.csv"), "utf8");
  store("packs/languages.csv", replaceAll(table, [...CORRECTIONS, { from: "Déplier", to: "Ouvrir" }]));
};

/** A translator delivers twice, and leaves a plural half done. */
const recordHtmlPack = async (browser) => {
  run("pack", "--locale", "de", "--out", "job.html");
  store("packs/job.html", readFileSync(join(project, "job.html")));
  const page = await browser.newPage({ locale: "en-US", offline: true });
  await page.goto(pathToFileURL(join(project, "job.html")).href);
  const choose = (text) => page.getByRole("option", { name: text }).first().click();
  const translate = async (text, translation) => {
    await choose(text);
    await page.fill("textarea", translation);
    await page.keyboard.press("Enter");
  };
  const download = async (name) => {
    const started = page.waitForEvent("download");
    await page.getByRole("button", { name: "Download translations" }).click();
    const file = await started;
    store(`packs/${name}`, readFileSync(await file.path()));
  };

  await translate("Aufmachen", "Aufklappen");
  await download("first-round.translated.json");
  await translate("Aufklappen", "Öffnen");
  await translate("Notiz aufmachen", "Notiz öffnen");
  await choose("Löschen");
  await page.getByRole("button", { name: "Confirm" }).click();
  await choose("files");
  await page.getByLabel("one: for 1").fill("{count} Datei");
  await download("job.translated.json");
  storeJson("browser/pack-progress.json", await page.evaluate(() => ({ ...localStorage })));
};

/** An app saves the user's choice both ways, and an offline copy in the Cache API. No request leaves the browser. */
const recordApp = async (browser) => {
  const page = await browser.newPage({ locale: "en-US" });
  await page.route("**", (route) => {
    const { pathname } = new URL(route.request().url());
    if (pathname.startsWith("/dist/")) return route.fulfill({ path: join(release, pathname) });
    if (pathname === "/locales/de.json") return route.fulfill({ json: { open: "Öffnen" } });
    return route.fulfill({ contentType: "text/html", body: "<!doctype html>" });
  });
  await page.goto("https://notes.example/");
  await page.evaluate(async () => {
    const { createI18n } = await import("/dist/index.js");
    const { syncBrowser } = await import("/dist/dom.js");
    const { remoteProvider } = await import("/dist/remote.js");
    const i18n = createI18n({
      messages: { en: { open: "Open" } },
      providers: [remoteProvider({ url: "/locales/{locale}.json", locales: ["de"] })],
    });
    syncBrowser(i18n);
    syncBrowser(i18n, { cookie: "lang" });
    await i18n.setLocale("de-CH");
  });
  const readCaches = async () => {
    const entries = [];
    for (const name of await caches.keys()) {
      const cache = await caches.open(name);
      for (const { url } of await cache.keys()) {
        const response = await cache.match(url);
        entries.push({ cache: name, url, body: await response.text() });
      }
    }
    return entries;
  };
  while ((await page.evaluate(readCaches)).length === 0) await page.waitForTimeout(50);
  storeJson("browser/caches.json", await page.evaluate(readCaches));
  storeJson("browser/choice-storage.json", await page.evaluate(() => ({ ...localStorage })));
  store("browser/choice-cookie.txt", await page.evaluate(() => document.cookie));
};

/** Stores the copy of a reply in UTF-8, and of one in Latin-1. */
const recordOfflineCopies = async () => {
  const { createI18n } = await importEntry("index");
  const { readProperties } = await importEntry("formats");
  const { remoteProvider } = await importEntry("remote");
  const replies = { de: Buffer.from("open=Öffnen\n"), fr: Buffer.from("open=Déplier\n", "latin1") };
  const copies = {};
  for (const [locale, reply] of Object.entries(replies)) {
    await new Promise((saved) => {
      const setItem = (key, value) => {
        copies[key] = value;
        saved();
      };
      const provider = remoteProvider({
        url: "https://notes.example/locales/{locale}.properties",
        locales: [locale],
        read: readProperties,
        storage: { getItem: () => null, setItem },
        fetch: async () => new Response(reply, { headers: { etag: `"${locale}-1"` } }),
      });
      createI18n({ locale, providers: [provider] });
    });
  }
  storeJson("offline-copies.json", copies);
};

const recordSnapshot = async () => {
  const { createI18n } = await importEntry("index");
  const { fileProvider } = await importEntry("node");
  const { dehydrate, serialize } = await importEntry("server");
  const i18n = createI18n({
    locale: "de-CH",
    providers: [await fileProvider(undefined, { root: project })],
    messages: { en: { price: "{amount, number, money} at {time, time, short}" }, de: { help: "" } },
    channels: { tooltip: { es: { open: "Abrir una nota" } } },
    formatLocale: "en-GB",
    timeZone: "Asia/Tokyo",
    formats: { money: { style: "currency", currency: "EUR" } },
    fallbacks: { fr: ["de"] },
    languages: { fr: "Französisch" },
    keepEmpty: true,
    isolate: true,
  });
  await i18n.ready;
  await i18n.load({ locale: "fr" });
  store("snapshot.json", serialize(dehydrate(i18n, { locales: ["fr"] })));
};

const browser = await chromium.launch({
  executablePath: process.env.CHROMIUM,
  args: ["--disable-background-networking", "--disable-component-update"],
});
try {
  recordProject();
  recordPacks();
  await recordHtmlPack(browser);
  await recordApp(browser);
  await recordOfflineCopies();
  await recordSnapshot();
} finally {
  await browser.close();
  rmSync(scratch, { recursive: true });
}
