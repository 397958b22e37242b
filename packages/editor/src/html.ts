import { createHash } from "node:crypto";
import { EMBEDDED_ID, type Job } from "@verbind/project/portable";
// oxlint-disable-next-line import/default
import script from "./page/main.ts?bundle";
import style from "./page/style.css?bundle";
import type { EmbeddedPack } from "./protocol.ts";

const hashOf = (text: string): string => createHash("sha256").update(text).digest("base64");

/** The editor as one file. No other script can run in it, and a pack can reach no server. */
export const pageHtml = (embedded?: EmbeddedPack): string => {
  const policy = `default-src 'none'; script-src 'sha256-${hashOf(script)}'; style-src 'unsafe-inline'; img-src data:; connect-src ${embedded ? "'none'" : "'self'"}; base-uri 'none'; form-action 'none'`;
  const data = embedded
    ? `<script type="application/json" id="${EMBEDDED_ID}">${JSON.stringify(embedded).replaceAll("<", "\\u003c")}</script>\n`
    : "";
  return `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="${policy}">
<title>Verbind</title>
<link rel="icon" href="data:,">
<style>${style}</style>
<body>
<noscript>This is only a preview. Save the file, and open it in a browser such as Chrome, Edge, Firefox or Safari.</noscript>
${data}<script type="module">${script}</script>
`;
};

/** The editor as one HTML file with a job in it. Packs of the same `name` share a translator's progress. */
export const htmlPack = (job: Job, name: string): string =>
  pageHtml({ version: 1, id: hashOf(name).slice(0, 16), job });
