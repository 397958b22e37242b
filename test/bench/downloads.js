// What a visitor downloads for the first page of a React app with lazy routes, with Verbind and with its peers.
// `npm run bench:downloads -- [bytes] [build] [--only lingui,intlayer] [--rounds N]`. See docs/speed.md.
import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { parseArgs } from "node:util";
import { appFiles } from "./downloads/app.js";
import { baseline } from "./downloads/contenders/baseline.js";
import { i18next, i18nextByHand } from "./downloads/contenders/i18next.js";
import { intlayer } from "./downloads/contenders/intlayer.js";
import { lingui } from "./downloads/contenders/lingui.js";
import { paraglide, paraglidePerLocale } from "./downloads/contenders/paraglide.js";
import { useIntl } from "./downloads/contenders/use-intl.js";
import { verbindLazy, verbindSplit, verbindWhole } from "./downloads/contenders/verbind.js";
import { readCorpus } from "./downloads/corpus.js";
import { shownText } from "./downloads/messages.js";
import { pageMessages, planApp } from "./downloads/plan.js";
import { appSummary, buildSummary, downloadsTable, textSummary } from "./downloads/report.js";
import { launch, visit } from "./downloads/visit.js";
import { importFrom, install, writeApp } from "./downloads/workspace.js";

const TOOLS = ["vite@8.4.4", "react@19.3.1", "react-dom@19.3.1", "playwright-core@1.66.1"];
const PEERS = [i18next, i18nextByHand, intlayer, lingui, paraglide, paraglidePerLocale, useIntl];
const PAGES_AT_ONCE = 4;

const { values: flags, positionals } = parseArgs({
  allowPositionals: true,
  options: { only: { type: "string", default: "" }, rounds: { type: "string", default: "15" } },
});
const isChosen = ({ name }) =>
  flags.only.split(",").some((start) => name.toLowerCase().startsWith(start.toLowerCase()));
const corpus = readCorpus();
const plan = planApp(corpus);

const buildApp = async (folder, contender) => {
  const app = writeApp(folder, contender.name, appFiles(contender, plan, corpus));
  await contender.prepare?.(app, corpus, plan);
  app.build();
  return app;
};

/** Tells whether a file of a build holds only text: JSON, or a chunk that was made from a catalog. */
const textFilter = (dist) => {
  const chunks = Object.values(JSON.parse(readFileSync(join(dist, ".vite/manifest.json"), "utf8")));
  const catalogs = chunks.filter(
    ({ src = "", isDynamicEntry }) => isDynamicEntry && !src.startsWith("src/modules/"),
  );
  return (file) => file.endsWith(".json") || catalogs.some((chunk) => chunk.file === file);
};

/** Builds a contender's app, and returns the downloads of each route as a first page. */
const firstPages = async (folder, browser, contender) => {
  console.error(`${contender.name}…`);
  const { root } = await buildApp(folder, contender);
  const dist = join(root, contender.dist ?? "dist");
  const isText = textFilter(dist);
  const visitRoute = async (route) => {
    const textsIn = (locale) =>
      pageMessages(plan, route).map((message) => (contender === baseline ? "" : shownText(message, locale)));
    const downloads = await visit(browser, dist, route.name, textsIn, contender);
    return downloads.map((download) => ({ ...download, isText: isText(download.file) }));
  };
  const pages = [];
  for (let start = 0; start < plan.routes.length; start += PAGES_AT_ONCE)
    pages.push(...(await Promise.all(plan.routes.slice(start, start + PAGES_AT_ONCE).map(visitRoute))));
  return pages;
};

const countBytes = async (folder) => {
  const contenders = [verbindSplit, verbindLazy, verbindWhole, ...PEERS.filter(isChosen)];
  install(folder, [...TOOLS, ...contenders.flatMap(({ packages }) => packages)]);
  const { default: playwright } = await importFrom(folder, "playwright-core");
  const browser = await launch(playwright.chromium);
  try {
    const empty = await firstPages(folder, browser, baseline);
    const results = [];
    for (const contender of contenders)
      results.push({ contender, pages: await firstPages(folder, browser, contender) });
    const [split] = results;
    return [
      appSummary(plan, corpus, empty),
      downloadsTable(results, empty),
      textSummary(plan, split.pages),
    ].join("\n\n");
  } finally {
    await browser.close();
  }
};

/** Times each build in a new process. The two apps take turns, and take turns to go first. */
const timeBuilds = async (folder) => {
  install(folder, TOOLS);
  const apps = [await buildApp(folder, verbindSplit), await buildApp(folder, verbindWhole)];
  const times = new Map(apps.map((app) => [app, []]));
  for (let round = 0; round < Number(flags.rounds); round++) {
    for (const app of round % 2 ? apps.toReversed() : apps) {
      const start = performance.now();
      app.build();
      times.get(app).push(performance.now() - start);
    }
  }
  return buildSummary(...times.values());
};

const MEASURES = { bytes: countBytes, build: timeBuilds };
const names = positionals.length ? positionals : Object.keys(MEASURES);
const unknown = names.find((name) => !Object.hasOwn(MEASURES, name));
if (unknown) throw new Error(`There is no measure "${unknown}". Use "bytes" or "build".`);

for (const name of names) {
  const folder = mkdtempSync(join(tmpdir(), "verbind-downloads-"));
  try {
    console.log(`${await MEASURES[name](folder)}\n`);
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}
