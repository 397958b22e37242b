// Turns the downloads of each page into Markdown.
import { gzipSync } from "node:zlib";
import { mergedCatalog } from "./messages.js";
import { pageMessages, usedMessages } from "./plan.js";

const median = (numbers) => {
  const sorted = numbers.toSorted((a, b) => a - b);
  const middle = (sorted.length - 1) / 2;
  return (sorted[Math.floor(middle)] + sorted[Math.ceil(middle)]) / 2;
};
const bytesOf = (downloads) => downloads.reduce((total, { bytes }) => total + bytes, 0);
const textBytesOf = (downloads) => bytesOf(downloads.filter(({ isText }) => isText));
const kilobytes = (bytes) => `${(bytes / 1000).toFixed(1)} kB`;
const seconds = (milliseconds) => `${(milliseconds / 1000).toFixed(2)} s`;
const range = (numbers, show) => `${show(Math.min(...numbers))} to ${show(Math.max(...numbers))}`;
const multiple = (number) => number.toFixed(2);

/** The size of the app, and of its pages without a library. */
export const appSummary = (plan, corpus, baseline) => {
  const counts = plan.routes.map((route) => new Set(pageMessages(plan, route)).size);
  return (
    `${plan.routes.length} routes in ${corpus.locales.length} languages use ${usedMessages(plan).length} of ` +
    `${corpus.messages.length} messages, and a page names ${range(counts, String)}. With no library and no text, ` +
    `the median page is ${kilobytes(median(baseline.map(bytesOf)))} in ` +
    `${median(baseline.map(({ length }) => length))} requests.`
  );
};

/** What each contender's first pages add to the baseline's, lightest first. Each figure is a median of the routes. */
export const downloadsTable = (results, baseline) => {
  const rows = results.map(({ contender, pages }) => {
    const added = pages.map((page, route) => bytesOf(page) - bytesOf(baseline[route]));
    const cells = [
      contender.reloads ? `${contender.name} (a switch reloads the page)` : contender.name,
      kilobytes(median(added)),
      range(added, kilobytes),
      kilobytes(median(pages.map(textBytesOf))),
      kilobytes(median(pages.map((page, route) => added[route] - textBytesOf(page)))),
      median(pages.map(({ length }) => length)),
    ];
    return { bytes: median(added), cells };
  });
  const head = ["First page", "Library and text", "Range", "In text files", "In code", "Requests"];
  const body = rows.toSorted((a, b) => a.bytes - b.bytes).map(({ cells }) => cells);
  return [head, head.map(() => "---"), ...body].map((cells) => `| ${cells.join(" | ")} |`).join("\n");
};

/** The text that pages download, as a multiple of one gzipped file with exactly the messages that their code names. */
export const textSummary = (plan, pages) => {
  const namedBytes = (route) =>
    gzipSync(JSON.stringify(mergedCatalog(pageMessages(plan, route), "de"))).length;
  const multiples = plan.routes.map((route, index) => textBytesOf(pages[index]) / namedBytes(route));
  return (
    `With \`split\`, a page's text is ${multiple(median(multiples))} times what its code names ` +
    `(${range(multiples, multiple)}).`
  );
};

/** Build times with and without `split`, given in milliseconds. */
export const buildSummary = (split, whole) =>
  `With \`split\`, a build takes ${multiple(median(split) / median(whole))} times as long: ` +
  `${seconds(median(split))} (${range(split, seconds)}) against ${seconds(median(whole))} (${range(whole, seconds)}).`;
