// What generated types cost `tsc`, and what `verbind check` costs beside parsing the same files.
import { execFileSync } from "node:child_process";
import {
  cpSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";

const ROOT = join(import.meta.dirname, "../..");
const range = (count) => Array.from({ length: count }, (_, index) => index);

/** Of ten messages, two have an argument and one a plural. */
const message = (index, locale) => {
  if (index % 10 === 0) return `{count, plural, one {# thing ${index}} other {# things in ${locale}}}`;
  return index % 10 < 3
    ? `Hello {name}, this is ${index} in ${locale}`
    : `Text number ${index} of the app in ${locale}`;
};
const keyOf = (index) => `area${index % 50}.key${index}`;
const call = (index) => {
  if (index % 10 === 0) return `t("${keyOf(index)}", { count: 1 })`;
  if (index % 10 < 3) return `t("${keyOf(index)}", { name: "x" })`;
  return `t("${keyOf(index)}")`;
};
const catalog = (count, locale) =>
  JSON.stringify(
    Object.fromEntries(range(count).map((index) => [keyOf(index), message(index, locale)])),
    null,
    2,
  );

/** Runs `work` in a folder with these files. */
const inFolder = (files, work) => {
  const cwd = mkdtempSync(join(tmpdir(), "verbind-"));
  for (const [path, content] of files) {
    mkdirSync(dirname(join(cwd, path)), { recursive: true });
    writeFileSync(join(cwd, path), content);
  }
  for (const name of ["package.json", "client.d.ts", "dist"])
    cpSync(join(ROOT, name), join(cwd, "node_modules/verbind", name), { recursive: true });
  for (const name of ["react", "@types"])
    symlinkSync(join(ROOT, "node_modules", name), join(cwd, "node_modules", name));
  const run = (...args) => execFileSync("node", args, { cwd, encoding: "utf8", maxBuffer: 1e9 });
  /** The better time of two, in seconds. */
  const time = (...args) =>
    Math.min(
      ...range(2).map(() => {
        const start = performance.now();
        run(...args);
        return (performance.now() - start) / 1000;
      }),
    );
  try {
    return work(run, time);
  } finally {
    rmSync(cwd, { recursive: true });
  }
};

const CLI = join(ROOT, "dist/cli.js");

/** Uses whose key is not a literal, in the default channel. Each of the 50 areas has its own pattern. */
const indirectUses = (keys) =>
  range(50).map((index) => {
    const key = keyOf((index * 10 + 5) % keys);
    return `export const View${index} = ({ label, name }: { label: PlainKey; name: string }) => {
  const say: (key: PlainKey) => string = i18n.t;
  const keys = [msg("${key}"), msg("${keyOf(3)}")];
  const texts = [i18n.t(label), say("${key}"), i18n.t(keys[0]), i18n.t(\`area${index}.\${name}\`)];
  return <p title={texts.join()}><Trans k={label} /><Trans k="${key}" /></p>;
};`;
  });

const types = (channels, keys) => {
  const uses = range(channels).map((channel) => {
    const calls = range(Math.ceil(1000 / channels)).map((index) => `${call((index * 19) % keys)};`);
    return `{\nconst t = i18n.translator({ channel: "${channel ? `c${channel}` : "default"}" });\n${calls.join("\n")}\n}`;
  });
  const header = [
    'import { createI18n, msg, type PlainKey } from "verbind";',
    'import { Trans } from "verbind/react";',
    "const i18n = createI18n();",
  ];
  const files = [
    ...range(channels).map((channel) => [`locales/en/c${channel}.json`, catalog(keys, "en")]),
    ["verbind.config.json", '{ "defaultChannel": "c0" }'],
    ["app.tsx", [...header, ...uses, ...indirectUses(keys)].join("\n")],
    ["wrong.ts", 'import { createI18n } from "verbind";\n// @ts-expect-error\ncreateI18n().t("nothing");'],
  ];
  return inFolder(files, (run, time) => {
    run(CLI, "compile", "--out", "out");
    const tsc = [
      join(ROOT, "node_modules/typescript/bin/tsc"),
      "--noEmit",
      "--strict",
      "--skipLibCheck",
      "--module",
      "preserve",
      "--target",
      "es2022",
      "--jsx",
      "react-jsx",
      "--types",
      "react",
      "app.tsx",
    ];
    return { seconds: time(...tsc, "out/index.d.ts", "wrong.ts"), baseline: time(...tsc) };
  });
};

const component = (file) => `import { useEffect, useState } from "react";
import { Trans, useT } from "verbind/react";

interface Props { items: { id: number; label: string; isDone: boolean }[]; onPick(id: number): void }

export const View${file} = ({ items, onPick }: Props) => {
  const t = useT();
  const [filter, setFilter] = useState("");
  useEffect(() => setFilter(items[0]?.label ?? ""), [items]);
  const shown = items.filter(({ label }) => label.toLowerCase().includes(filter.toLowerCase()));
  return (
    <section className="view">
${range(5)
  .map(
    (index) => `      <div className={shown.length > ${index} ? "full" : "empty"}>
        <h2 title={${call(file * 5 + index)}}>{filter}</h2>
        {shown.map((item) => (
          <button key={item.id} disabled={item.isDone} onClick={() => onPick(item.id)}>{item.label}</button>
        ))}
      </div>`,
  )
  .join("\n")}
    </section>
  );
};
`;

const check = () => {
  const locales = "en de nl sv da nb fi et el it es pt hu tr bg ca ja ko zh vi".split(" ");
  const files = [
    ...range(2000).map((file) => [`src/View${file}.tsx`, component(file)]),
    ...locales.map((locale) => [`locales/${locale}.json`, catalog(10_000, locale)]),
  ];
  return inFolder(files, (run, time) => {
    if (!run(CLI, "check").includes("No problems")) throw new Error("The project should be clean.");
    return { seconds: time(CLI, "check"), baseline: time(import.meta.filename, "--parse") };
  });
};

if (process.argv[2] === "--parse") {
  // The baseline of `check`: the same files through the parsers that it stands on, and nothing else.
  const [{ parse }, { parseTree }] = [await import("@babel/parser"), await import("jsonc-parser")];
  for (const name of readdirSync("src"))
    parse(readFileSync(`src/${name}`, "utf8"), { sourceType: "module", plugins: ["typescript", "jsx"] });
  for (const name of readdirSync("locales")) parseTree(readFileSync(`locales/${name}`, "utf8"));
} else {
  const rows = {
    "tsc, 20,000 keys": { ...types(1, 20_000), limit: 2 },
    "tsc, 60,000 keys in 80 channels": { ...types(80, 750), limit: Infinity },
    "check, 2,000 files": { ...check(), limit: 3 },
  };
  const round = (value) => +value.toFixed(2);
  console.table(
    Object.fromEntries(
      Object.entries(rows).map(([name, { seconds, baseline, limit }]) => [
        name,
        { seconds: round(seconds), baseline: round(baseline), ratio: round(seconds / baseline), limit },
      ]),
    ),
  );
  process.exitCode = Object.values(rows).every(({ seconds, baseline, limit }) => seconds <= limit * baseline)
    ? 0
    : 1;
}
