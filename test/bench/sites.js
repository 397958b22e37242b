// How much text a page of a Next.js site carries, with Verbind and with next-intl. It counts bytes, and times nothing.
import { execFileSync } from "node:child_process";
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { gzipSync } from "node:zlib";

const PEERS = ["next@16.5.3", "next-intl@4.16.2", "react@19.3.1", "react-dom@19.3.1"];
const PAGES = 40;
const KEYS_PER_PAGE = 50;

/** How many of each page's messages a Client Component shows. */
const CLIENT_KEYS = [1, 5, 25];

const range = (length) => Array.from({ length }, (_, index) => index);

let seed = 1;
const below = (limit) => {
  seed = (seed * 48_271) % 2_147_483_647;
  return seed % limit;
};
const word = () => String.fromCharCode(...range(3 + below(7)).map(() => 97 + below(26)));
const WORDS = range(1500).map(word);
const sentence = () =>
  range(3 + below(6))
    .map(() => WORDS[below(WORDS.length)])
    .join(" ");

const byName = (prefix, count, valueOf) =>
  Object.fromEntries(range(count).map((index) => [prefix + index, valueOf()]));
const catalog = () => byName("page", PAGES, () => byName("text", KEYS_PER_PAGE, sentence));
const CATALOGS = { en: catalog(), de: catalog() };

/** Each library's set-up, as its getting-started page has it for static pages. */
const CONTENDERS = {
  verbind: {
    files: {
      "next.config.js": 'import { withVerbind } from "verbind/next"; export default withVerbind({});',
      "verbind.config.json": '{ "dir": "messages" }',
      "app/[locale]/layout.jsx": `import { getI18n, I18nProvider } from "verbind/next";
        export { generateStaticParams } from "verbind/next";
        export default async function Layout({ children }) {
          const { locale } = await getI18n();
          return <html lang={locale}><body><I18nProvider>{children}</I18nProvider></body></html>;
        }`,
    },
    server: ['import { getI18n } from "verbind/next";', "const { t } = await getI18n();"],
    client: ['import { useT } from "verbind/react";', "const t = useT();"],
  },
  "next-intl": {
    files: {
      "next.config.js": 'import createPlugin from "next-intl/plugin"; export default createPlugin()({});',
      "i18n/request.js": `import { locale as localeOf } from "next/root-params";
        import { getRequestConfig } from "next-intl/server";
        export default getRequestConfig(async () => {
          const locale = await localeOf();
          return { locale, messages: (await import(\`../messages/\${locale}.json\`)).default };
        });`,
      "app/[locale]/layout.jsx": `import { NextIntlClientProvider } from "next-intl";
        import { getLocale } from "next-intl/server";
        export const generateStaticParams = () => [{ locale: "en" }, { locale: "de" }];
        export default async function Layout({ children }) {
          const locale = await getLocale();
          return <html lang={locale}><body><NextIntlClientProvider>{children}</NextIntlClientProvider></body></html>;
        }`,
    },
    server: ['import { getTranslations } from "next-intl/server";', "const t = await getTranslations();"],
    client: ['import { useTranslations } from "next-intl";', "const t = useTranslations();"],
  },
};

const pageFiles = ({ server, client }, page, clientKeys) => {
  const labels = range(KEYS_PER_PAGE).map((index) => `<p>{t("page${page}.text${index}")}</p>`);
  return {
    [`app/[locale]/p${page}/page.jsx`]: `${server[0]} import Widget from "./widget";
      export default async function Page() { ${server[1]} return <main>${labels.slice(clientKeys).join("")}<Widget /></main>; }`,
    [`app/[locale]/p${page}/widget.jsx`]: `"use client"; ${client[0]}
      export default function Widget() { ${client[1]} return <div>${labels.slice(0, clientKeys).join("")}</div>; }`,
  };
};

const run = (cwd, command, ...args) =>
  execFileSync(command, args, {
    cwd,
    env: { ...process.env, NEXT_TELEMETRY_DISABLED: "1" },
    encoding: "utf8",
  });

/** Builds the site in a folder of its own, and gives the HTML of its first German page with that page's scripts. */
const build = (folder, contender, clientKeys) => {
  const app = mkdtempSync(join(folder, "site-"));
  const files = Object.assign(
    { "package.json": '{ "type": "module" }', ...contender.files },
    ...Object.entries(CATALOGS).map(([locale, messages]) => ({
      [`messages/${locale}.json`]: JSON.stringify(messages),
    })),
    ...range(PAGES).map((page) => pageFiles(contender, page, clientKeys)),
  );
  for (const [path, content] of Object.entries(files)) {
    mkdirSync(dirname(join(app, path)), { recursive: true });
    writeFileSync(join(app, path), content);
  }
  run(app, "node", join(folder, "node_modules/next/dist/bin/next"), "build");
  const html = readFileSync(join(app, ".next/server/app/de/p0.html"), "utf8");
  const scripts = [...html.matchAll(/<script src="\/_next\/([^"]+)"(?![^>]*noModule)/g)];
  return {
    html,
    scripts: scripts.map(([, path]) => readFileSync(join(app, ".next", decodeURIComponent(path)))),
  };
};

const sum = (numbers) => numbers.reduce((total, number) => total + number, 0);

const measure = ({ html, scripts }) => {
  const missing = Object.values(CATALOGS.de.page0).find((text) => !html.includes(`<p>${text}</p>`));
  if (missing) throw new Error(`The page does not show "${missing}".`);
  const messages = Object.values(CATALOGS).flatMap(Object.values).flatMap(Object.values);
  return {
    text: sum(messages.map((text) => text.length * (html.split(text).length - 1))),
    html: gzipSync(html).length,
    scripts: sum(scripts.map((code) => gzipSync(code).length)),
  };
};

const folder = mkdtempSync(join(tmpdir(), "verbind-sites-"));
try {
  const root = join(import.meta.dirname, "../..");
  const tarball = run(root, "npm", "pack", "--silent", "--pack-destination", folder)
    .trim()
    .split("\n")
    .at(-1);
  writeFileSync(join(folder, "package.json"), "{}");
  run(folder, "npm", "install", "--no-audit", "--no-fund", `./${tarball}`, ...PEERS);

  console.log(
    "| Keys in Client Components | Text in the HTML | The HTML, gzipped | Scripts, gzipped |\n|---|---|---|---|",
  );
  for (const clientKeys of CLIENT_KEYS) {
    const [ours, theirs] = Object.values(CONTENDERS).map((contender) =>
      measure(build(folder, contender, clientKeys)),
    );
    const cells = Object.keys(ours).map(
      (name) => `${(ours[name] / 1000).toFixed(1)} kB (${(ours[name] / theirs[name]).toFixed(2)})`,
    );
    console.log(`| ${clientKeys * PAGES} | ${cells.join(" | ")} |`);
  }
} finally {
  rmSync(folder, { recursive: true, force: true });
}
