// Has a built release write status files and packs for messages that later releases read as other ICU: paths, lists and
// HTML tags. They go into stored/VERSION/spelling. The translations are model-written.
// Usage: CHROMIUM=/path/to/chromium node test/released/record/spelling.js PATH_OF_THE_RELEASE
import { execFileSync } from "node:child_process";
import { cpSync, existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { chromium } from "playwright-core";

const release = resolve(process.argv[2]);
const { version } = JSON.parse(readFileSync(join(release, "package.json"), "utf8"));
const out = join(import.meta.dirname, "../stored", version, "spelling");
if (existsSync(out)) throw new Error(`The files of ${version} are already stored, and must not change.`);

const plural = (one, other) => ({ one, other });

/** In each project, `stale` becomes outdated, `draft` gets a draft, `fresh` stays missing and `edited` is corrected. */
const PROJECTS = {
  i18next: {
    en: {
      edited: "Hello, {{user.name}}",
      guests: "With {{names, list(type: 'disjunction')}}",
      link: "Read <a href='/x'>it</a><br>now, {{user.name}}",
      seat_one: '<a href="{{page.url}}">{{count}} seat</a>',
      seat_other: '<a href="{{page.url}}">{{count}} seats</a>',
      stale: "Bye, {{user.name}}",
      draft: "Thanks to {{names, list}} and {{user.name}}",
      fresh: "{{user.name}} invites {{names, list}}",
    },
    de: {
      edited: "Hallo, {{user.name}}",
      guests: "Mit {{names, list(type: 'disjunction')}}",
      link: "Lies <a href='/x'>es</a><br>jetzt, {{user.name}}",
      seat_one: '<a href="{{page.url}}">{{count}} Platz</a>',
      seat_other: '<a href="{{page.url}}">{{count}} Plätze</a>',
      stale: "Tschüss, {{user.name}}",
    },
  },
  icu: {
    en: {
      edited: plural('Hello, <a href="/x"># guest</a>', 'Hello, <a href="/x"># guests</a>'),
      lines: plural("# line<br>left", "# lines<br>left"),
      link: "Read <a href='/x'>it</a><br>now",
      single: plural("<a href=''/x''># seat</a>", "<a href=''/x''># seats</a>"),
      valued: plural("<a href='{url}'># page</a>", "<a href='{url}'># pages</a>"),
      stale: plural("Bye,<br># guest", "Bye,<br># guests"),
      draft: plural('Thanks,<br><a href="/x"># guest</a>', 'Thanks,<br><a href="/x"># guests</a>'),
      fresh: plural('<a href="/x"># host</a> invites', '<a href="/x"># hosts</a> invites'),
    },
    de: {
      edited: plural('Hallo, <a href="/x"># Gast</a>', 'Hallo, <a href="/x"># Gäste</a>'),
      lines: plural("# Zeile<br>übrig", "# Zeilen<br>übrig"),
      link: "Lies <a href='/x'>es</a><br>jetzt",
      single: plural("<a href=''/x''># Platz</a>", "<a href=''/x''># Plätze</a>"),
      valued: plural("<a href='{url}'># Seite</a>", "<a href='{url}'># Seiten</a>"),
      stale: plural("Tschüss,<br># Gast", "Tschüss,<br># Gäste"),
    },
  },
};

const printJson = (value) => `${JSON.stringify(value, null, 2)}\n`;

/** The draft comes in as a pack's answer. */
const draftAnswer = (source) => {
  const message = source.replaceAll("Thanks", "Danke");
  const change = { locale: "de", channel: "default", key: "draft", message, base: "", source, isDraft: true };
  return { format: "verbind-answers", version: 1, changes: [change] };
};

/** A translator corrects one text, fills in another from its source, and confirms the outdated one. */
const editYaml = (text) =>
  text
    .replaceAll("Hallo", "Servus")
    .replace("state: outdated", "state: ok")
    .replace(/(source: (.*invites.*)\n[^]*?translation: )""/, (_, before, source) => {
      return before + source.replaceAll("invites", "lädt ein");
    });

/** The same work in an HTML pack. One more correction is typed, and not yet saved. */
const editPage = async (page, target) => {
  const choose = (text) => page.getByRole("option", { name: text }).first().click();
  const replace = async (from, to) => {
    for (const field of await page.locator("textarea").all())
      await field.fill((await field.inputValue()).replaceAll(from, to));
  };
  await choose("edited");
  await replace("Hallo", "Servus");
  await choose("fresh");
  await page.getByRole("button", { name: /copy/i }).click();
  await replace("invites", "lädt ein");
  await choose("stale");
  await page.getByRole("button", { name: "Confirm" }).click();
  const started = page.waitForEvent("download");
  await page.getByRole("button", { name: "Download translations" }).click();
  const download = await started;
  await download.saveAs(join(target, "job.translated.json"));
  await choose("draft");
  await replace("Danke", "Merci");
  writeFileSync(
    join(target, "pack-progress.json"),
    printJson(await page.evaluate(() => ({ ...localStorage }))),
  );
};

const record = async (browser, project, syntax, { en, de }) => {
  const target = join(out, syntax);
  const write = (path, value) => writeFileSync(join(project, path), printJson(value));
  const run = (...args) =>
    execFileSync(process.execPath, [join(release, "dist/cli.js"), ...args], { cwd: project, stdio: "pipe" });
  mkdirSync(join(project, "locales"), { recursive: true });
  write("verbind.config.json", { dir: "locales", sourceLocale: "en", syntax });
  write("locales/en.json", en);
  write("locales/de.json", de);
  run("status");
  const { keys } = JSON.parse(run("status", "--json", "--list"));
  write("../draft.json", draftAnswer(keys.find(({ key }) => key === "draft").source));
  run("unpack", "../draft.json");
  write("locales/en.json", JSON.parse(JSON.stringify(en).replaceAll("Bye", "Goodbye")));
  run("status");
  cpSync(project, join(target, "notes"), { recursive: true });

  run("pack", "--locale", "de", "--out", join(target, "untouched.xlf"));
  run("pack", "--locale", "de", "--out", "job.yaml");
  writeFileSync(join(target, "job.yaml"), editYaml(readFileSync(join(project, "job.yaml"), "utf8")));
  run("pack", "--locale", "de", "--out", "job.html");
  const page = await browser.newPage({ locale: "en-US", offline: true });
  await page.goto(pathToFileURL(join(project, "job.html")).href);
  await editPage(page, target);
};

const scratch = mkdtempSync(join(tmpdir(), "verbind-record-"));
const browser = await chromium.launch({
  executablePath: process.env.CHROMIUM,
  args: ["--disable-background-networking", "--disable-component-update"],
});
try {
  // An HTML pack saves its progress under the name of the project's folder, so that name is fixed.
  for (const [syntax, catalogs] of Object.entries(PROJECTS))
    await record(browser, join(scratch, syntax, "notes"), syntax, catalogs);
} finally {
  await browser.close();
  rmSync(scratch, { recursive: true });
}
