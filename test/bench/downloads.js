// What a visitor downloads for the first page of a React app with lazy routes, with Verbind and with its peers.
// `--only lingui,intlayer` runs only those peers beside Verbind, and `--rounds` sets how many builds are timed.
import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { parseArgs } from "node:util";
import { appFiles } from "./downloads/app.js";
import { baseline } from "./downloads/contenders/baseline.js";
import { i18next } from "./downloads/contenders/i18next.js";
import { intlayer } from "./downloads/contenders/intlayer.js";
import { lingui } from "./downloads/contenders/lingui.js";
import { paraglide } from "./downloads/contenders/paraglide.js";
import { useIntl } from "./downloads/contenders/use-intl.js";
import { verbindSplit, verbindWhole } from "./downloads/contenders/verbind.js";
import { readCorpus } from "./downloads/corpus.js";
import { shownText } from "./downloads/messages.js";
import { pageMessages, planApp } from "./downloads/plan.js";
import { appSummary, buildTable, downloadsTable, excessTable, setUpsTable } from "./downloads/report.js";
import { launch, visit } from "./downloads/visit.js";
import { importFrom, install, writeApp } from "./downloads/workspace.js";

const TOOLS = ["vite@8.4.4", "react@19.3.1", "react-dom@19.3.1", "playwright-core@1.66.1"];
const PEERS = [i18next, lingui, useIntl, paraglide, intlayer];
const PAGES_AT_ONCE = 4;

const { values: flags } = parseArgs({
  options: { only: { type: "string" }, rounds: { type: "string", default: "9" } },
});
const isChosen = ({ name }) => flags.only?.toLowerCase().split(",").includes(name.toLowerCase()) ?? true;
const contenders = [verbindSplit, verbindWhole, ...PEERS.filter(isChosen)];
const corpus = readCorpus();
const plan = planApp(corpus);

const buildApp = async (folder, contender) => {
  const app = writeApp(folder, contender.name, appFiles(contender, plan, corpus));
  await contender.prepare?.(app, corpus, plan);
  app.build();
  return app;
};

/** The files of a build that hold only text: JSON, and the chunks that were made from catalogs. */
const textFilter = (dist) => {
  const chunks = Object.values(JSON.parse(readFileSync(join(dist, ".vite/manifest.json"), "utf8")));
  const catalogs = chunks.filter(
    ({ src = "", isDynamicEntry }) => isDynamicEntry && !src.startsWith("src/modules/"),
  );
  return (file) => file.endsWith(".json") || catalogs.some((chunk) => chunk.file === file);
};

/** The downloads of each route as a first page. */
const visitRoutes = async (browser, contender, app) => {
  const dist = join(app.root, "dist");
  const isText = textFilter(dist);
  const visitRoute = async (route) => {
    const textsIn = (locale) =>
      pageMessages(plan, route).map((message) => (contender === baseline ? "" : shownText(message, locale)));
    const { first, switched } = await visit(browser, dist, route.name, textsIn);
    return { first: first.map((download) => ({ ...download, isText: isText(download.file) })), switched };
  };
  const pages = [];
  for (let start = 0; start < plan.routes.length; start += PAGES_AT_ONCE)
    pages.push(...(await Promise.all(plan.routes.slice(start, start + PAGES_AT_ONCE).map(visitRoute))));
  return pages;
};

const measure = async (folder) => {
  const { default: playwright } = await importFrom(folder, "playwright-core");
  const browser = await launch(playwright.chromium);
  try {
    const results = [];
    for (const contender of [baseline, ...contenders]) {
      console.error(`${contender.name}…`);
      const app = await buildApp(folder, contender);
      results.push({ contender, app, pages: await visitRoutes(browser, contender, app) });
    }
    return results;
  } finally {
    await browser.close();
  }
};

/** Each app's build times, each in a new process. The apps take turns, and take turns to go first. */
const timeBuilds = (apps) => {
  const times = new Map(apps.map((app) => [app, []]));
  for (let round = 0; round < Number(flags.rounds); round++) {
    for (const app of round % 2 ? apps.toReversed() : apps) {
      const start = performance.now();
      app.build();
      times.get(app).push(performance.now() - start);
    }
  }
  return [...times.values()];
};

const folder = mkdtempSync(join(tmpdir(), "verbind-downloads-"));
try {
  install(folder, [...TOOLS, ...contenders.flatMap(({ packages }) => packages)]);
  const [empty, ...results] = await measure(folder);
  const [split, whole] = results;
  const sections = [
    appSummary(plan, corpus, empty.pages),
    downloadsTable(results, empty.pages),
    excessTable(plan, split.pages),
    buildTable(...timeBuilds([split.app, whole.app])),
    setUpsTable(contenders),
  ];
  console.log(sections.join("\n\n"));
} finally {
  rmSync(folder, { recursive: true, force: true });
}
