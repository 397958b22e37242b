// Turns the downloads of each page into Markdown tables.
import { gzipSync } from "node:zlib";
import { nest, textFor } from "./messages.js";
import { modulesOf, pageMessages, usedMessages } from "./plan.js";

const median = (numbers) => {
  const sorted = numbers.toSorted((a, b) => a - b);
  const middle = (sorted.length - 1) / 2;
  return (sorted[Math.floor(middle)] + sorted[Math.ceil(middle)]) / 2;
};
const bytesOf = (downloads) => downloads.reduce((total, { bytes }) => total + bytes, 0);
const textBytesOf = ({ first }) => bytesOf(first.filter(({ isText }) => isText));
const kilobytes = (bytes) => `${(bytes / 1000).toFixed(1)} kB`;
const seconds = (milliseconds) => `${(milliseconds / 1000).toFixed(2)} s`;

const table = (head, rows) =>
  [head, head.map(() => "---"), ...rows].map((cells) => `| ${cells.join(" | ")} |`).join("\n");

/** The gzipped JSON of exactly these messages in German, in one file that is nested like the catalogs. */
const namedBytes = (messages) => {
  const entries = messages.map((message) => [`${message.namespace}.${message.key}`, textFor(message, "de")]);
  return gzipSync(JSON.stringify(nest(entries))).length;
};

/** A sentence about the app and its baseline. */
export const appSummary = (plan, corpus, baseline) => {
  const counts = plan.routes.map((route) => new Set(pageMessages(plan, route)).size);
  const lists = modulesOf(plan).flatMap((module) => module.lists);
  return (
    `${plan.routes.length} routes in ${corpus.locales.length} languages use ${usedMessages(plan).length} of ` +
    `${corpus.messages.length} messages, with ${lists.length} built keys. A page names ${Math.min(...counts)} to ` +
    `${Math.max(...counts)} messages (median ${median(counts)}). With no library and no text, the median page is ` +
    `${kilobytes(median(baseline.map(({ first }) => bytesOf(first))))} in ` +
    `${median(baseline.map(({ first }) => first.length))} requests.`
  );
};

/** What each contender's first pages add to the baseline's. The first result is the one that the others are held to. */
export const downloadsTable = (results, baseline) => {
  const addedBy = (pages) => pages.map(({ first }, route) => bytesOf(first) - bytesOf(baseline[route].first));
  const ours = addedBy(results[0].pages);
  const rows = results.map(({ contender, pages }) => {
    const added = addedBy(pages);
    return [
      contender.name,
      kilobytes(median(added)),
      `${kilobytes(Math.min(...added))} to ${kilobytes(Math.max(...added))}`,
      kilobytes(median(pages.map(textBytesOf))),
      kilobytes(median(pages.map((page, route) => added[route] - textBytesOf(page)))),
      median(pages.map(({ first }) => first.length)),
      kilobytes(median(pages.map(({ switched }) => bytesOf(switched)))),
      added.filter((bytes, route) => bytes < ours[route]).length,
    ];
  });
  const lighter = `Routes lighter than ${results[0].contender.name}`;
  return table(
    [
      "Median first page",
      "Library and text",
      "Range",
      "In text files",
      "In code",
      "Requests",
      "Switch to English",
      lighter,
    ],
    rows,
  );
};

export const setUpsTable = (contenders) =>
  table(
    ["Contender", "Packages", "Set-up"],
    contenders.map(({ name, packages, setUp }) => [name, packages.join(", ") || "this checkout", setUp]),
  );

/** The text that pages download, as a multiple of the text that their code names. */
export const excessTable = (plan, pages) => {
  const named = plan.routes.map((route) => namedBytes(pageMessages(plan, route)));
  const downloaded = pages.map(textBytesOf);
  const multiples = downloaded.map((bytes, route) => bytes / named[route]);
  const worst = multiples.indexOf(Math.max(...multiples));
  const cellsOf = (pick) => [kilobytes(pick(downloaded)), kilobytes(pick(named)), pick(multiples).toFixed(2)];
  return table(
    ["Text with `split`", "Downloaded", "Named by the code", "Multiple"],
    [
      ["Median", ...cellsOf(median)],
      [`Worst (${plan.routes[worst].name})`, ...cellsOf((numbers) => numbers[worst])],
    ],
  );
};

/** Build times with and without `split`, given in milliseconds. */
export const buildTable = (split, whole) => {
  const cellOf = (times) =>
    `${seconds(median(times))} (${seconds(Math.min(...times))} to ${seconds(Math.max(...times))})`;
  return table(
    ["`vite build`", "With `split`", "Without", "Multiple"],
    [[`Median of ${split.length}`, cellOf(split), cellOf(whole), (median(split) / median(whole)).toFixed(2)]],
  );
};
