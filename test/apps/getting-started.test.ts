// Follows each getting-started page from an empty folder, with the page's own commands and files.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtemp } from "node:fs/promises";
import { join } from "node:path";
import { stripVTControlCharacters } from "node:util";
import { beforeAll, describe, expect, onTestFinished, test } from "vitest";
import { env, run, useTarball } from "../package/consumer.ts";
import { eventually, useBrowser } from "../support/browser.ts";
import { stepsOf, writeStep } from "./steps.ts";

const open = useBrowser();
const packed = useTarball();

Object.assign(env, {
  npm_config_audit: "false",
  npm_config_fund: "false",
  npm_config_prefer_offline: "true",
});

const ENGLISH = { lang: "en", heading: "Hello, Ada!", bold: "1 message" };
const GERMAN = { lang: "de", heading: "Hallo, Ada!", bold: "1 Nachricht" };

/** Takes the steps of a page, with the tarball in place of a clone. Gives the app's path and each command's output. */
const follow = async (path) => {
  let app = await mkdtemp(join(packed.folder, "start-"));
  const outputs = {};
  for (const step of stepsOf(path)) {
    if (step.file) {
      await writeStep(app, step);
      continue;
    }
    const [name, ...args] = step.command
      .split(" ")
      .map((word) => (word.startsWith("git+") ? packed.tarball : word));
    if (name === "cd") app = join(app, args[0]);
    else if (step.command === "npm run dev") await visitDevServer(app);
    else outputs[step.command] = await run(app, name, ...args);
  }
  return { app, outputs };
};

/** Starts Vite in an app, and gives its address and a function that stops it. */
const startVite = async (app, command) => {
  const args = ["node_modules/vite/bin/vite.js", command, "--host", "127.0.0.1", "--port", "0"];
  const server = spawn("node", args, { cwd: app, env });
  const exited = once(server, "exit");
  const stop = () => {
    server.kill();
    return exited;
  };
  let output = "";
  for await (const data of server.stdout.iterator({ destroyOnReturn: false })) {
    output += stripVTControlCharacters(`${data}`);
    const [url] = /http:\/\/127\.0\.0\.1:\d+\//.exec(output) ?? [];
    if (url) return { url, stop };
  }
  throw new Error(`vite ${command} has ended:\n${output}`);
};

/** The dev server writes the types of the new keys, which the build then needs. */
const visitDevServer = async (app) => {
  const { url, stop } = await startVite(app, "dev");
  try {
    await (await fetch(url)).text();
  } finally {
    await stop();
  }
};

const shownOn = async (page) => ({
  lang: (await page.getAttribute("html", "lang")).slice(0, 2),
  heading: await page.innerText("h1"),
  bold: await page.innerText("p b"),
});

describe.each(["react", "vue", "lit"])("docs/start-%s.md", (framework) => {
  let followed;

  beforeAll(async () => {
    followed = await follow(`docs/start-${framework}.md`);
  });

  const serve = async (command) => {
    const { url, stop } = await startVite(followed.app, command);
    onTestFinished(stop);
    return url;
  };

  test("verbind check finds no problem", () => {
    expect(followed.outputs["npx verbind check"]).toContain("No problems");
  });

  test("a wrong key fails the build's type check", async () => {
    const code = 'import { i18n } from "./i18n";\ni18n.t("helo");';
    await writeStep(followed.app, { file: "src/wrong.ts", code });
    await expect(run(followed.app, "npm", "run", "build")).rejects.toThrow(/wrong\.ts.*error TS.*"helo"/);
  });

  test("the built app switches, keeps its state, sets <html lang> and remembers the choice", async () => {
    const page = await open(await serve("preview"));
    await eventually(() => shownOn(page)).toEqual(ENGLISH);

    await page.getByRole("button", { name: "Add a message" }).click();
    await page.getByRole("combobox").selectOption({ label: "Deutsch" });
    await eventually(() => shownOn(page)).toEqual({ ...GERMAN, bold: "2 Nachrichten" });

    await page.reload();
    await eventually(() => shownOn(page)).toEqual(GERMAN);

    await page.getByRole("button", { name: "English" }).click();
    await eventually(() => shownOn(page)).toEqual(ENGLISH);
  });

  test("under the dev server, the app starts in the browser's language", async () => {
    const page = await open(await serve("dev"), { locale: "de-AT" });
    await eventually(() => shownOn(page)).toEqual(GERMAN);
    page.problems = page.problems.filter((problem) => !problem.startsWith("Lit is in dev mode"));
  });
});
