// Verbind beside the floor and the best peer, as ratios within this run.
import path from "node:path";
import { chartOf } from "./lib/chart.js";
import { flags, root, table, write } from "./lib/harness.js";
import { replaceTable } from "./lib/speed-page.js";

const isPeer = ({ name }) => !/^(verbind|floor)/.test(name);

/** Those whose set-up here cannot put an element into a message. */
const hasNoRichText = ({ name }) => /^(paraglide|typesafe-i18n|@nanostores|lit-translate)/.test(name);

/** Each style, and the styles of the peers that it stands against. */
const STYLES = [
  ["React hook", "react-hook", /^react-hook/],
  ["React <Trans>", "react-trans", /^react-trans/],
  ["Vue useT", "vue", /^vue/],
  ["Vue v-t", "vue-directive", /^vue/],
  ["Lit controller", "lit", /^lit/],
  ["Lit translate()", "lit-directive", /^lit/],
];

function compare(measure, unit, field, own, others = [], isRival = isPeer) {
  const best = others
    .filter((other) => isRival(other) && other[field])
    .sort((a, b) => a[field] - b[field])[0];
  const floor = others.find(({ name }) => name === "floor (object)");
  return own
    ? [{ measure, unit, own: own[field], floor: floor?.[field], peer: best?.name, best: best?.[field] }]
    : [];
}

const ownIn = (results, wanted = "verbind") => results?.find(({ name }) => name === wanted);

const byStyle = (title, results = [], field, isRival) =>
  STYLES.flatMap(([label, style, rivals]) =>
    compare(
      `${title}: ${label}`,
      "ms",
      field,
      ownIn(results.filter((result) => result.style === style)),
      results.filter((result) => rivals.test(result.style)),
      isRival,
    ),
  );

/** Prints a table. With `--chart`, it also goes into docs/speed.md. */
function publish(title, head, rows) {
  table(title, head, rows);
  if (flags.chart) replaceTable(head, rows);
}

function reportScale(results) {
  const own = results.filter(({ name }) => name === "verbind");
  const range = (ratios) => [Math.min(...ratios), Math.max(...ratios)].map((ratio) => ratio.toFixed(1));
  publish(
    "How Verbind scales",
    ["Ten times the work", "Least", "Most"],
    [
      ["Time", ...range(own.flatMap(({ mount, later }) => (later ? [mount, later] : [mount])))],
      ["Heap", ...range(own.map(({ heap }) => heap))],
    ],
  );
}

export function report({ lookup, switch: light, heavy, scale, server, size }) {
  const calls = {
    plain: "Plain text",
    fallback: "Fallback text",
    args: "Two arguments",
    plural: "Russian plural",
  };
  const rows = [
    ...Object.entries(calls).flatMap(([field, measure]) =>
      compare(measure, "ns", field, ownIn(lookup), lookup),
    ),
    ...compare("Cold start", "ms", "cold", ownIn(lookup), lookup),
    ...byStyle("First switch", light, "first"),
    ...byStyle("Switch", light, "later"),
    ...byStyle("Switch, costly rows", heavy, "later"),
    ...byStyle("Mount", light, "mount", (other) => isPeer(other) && !hasNoRichText(other)),
    ...["fork", "forRequest"].flatMap((way) =>
      compare(`Request: ${way}`, "µs", "request", ownIn(server, `verbind ${way}`), server),
    ),
    ...compare(
      "Size with React",
      "B",
      "react",
      ownIn(size),
      size,
      (other) => isPeer(other) && !hasNoRichText(other),
    ),
  ];
  const ratio = (own, other) => other && (own / other).toFixed(2);
  publish(
    "Verbind in this run",
    ["Measure", "Verbind", "× floor", "× best peer", "Best peer"],
    rows.map(({ measure, unit, own, floor, peer, best }) => [
      measure,
      `${own.toLocaleString("en", { maximumFractionDigits: own < 100 ? 1 : 0 })} ${unit}`,
      ratio(own, floor),
      ratio(own, best),
      peer,
    ]),
  );
  if (scale) reportScale(scale);
  if (flags.chart)
    write(path.join(root, "../../docs/images/speed.svg"), chartOf(rows.filter(({ best }) => best)));
}
