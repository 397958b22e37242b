import { spawn } from "node:child_process";
import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { createApp, createFolder, env, installed, pack, run } from "../package/consumer.ts";
import { eventually, useBrowser } from "../support/browser.ts";

const open = useBrowser();
env.NEXT_TELEMETRY_DISABLED = "1";

test("a Next.js app renders in Server Components, and hydrates", { timeout: 600_000 }, async () => {
  const folder = await createFolder();
  onTestFinished(folder.remove);
  const app = join(folder.path, "app");
  await createApp(app, "../next/app", [
    await pack(folder.path),
    "next@16",
    await installed("react"),
    await installed("react-dom"),
  ]);
  const next = join(app, "node_modules/next/dist/bin/next");
  await run(app, "node", next, "build");

  const server = spawn("node", [next, "start", "--hostname", "127.0.0.1", "--port", "0"], { cwd: app, env });
  onTestFinished(() => void server.kill());
  let output = "";
  server.stdout.on("data", (data) => (output += data));
  await eventually(() => output).toContain("Ready");
  const [url] = /http:\/\/127\.0\.0\.1:\d+/.exec(output);

  const html = await (await fetch(url, { headers: { cookie: "lang=de" } })).text();
  expect(html.match(/<p>Lies <a href="\/terms">die <b>Regeln<\/b><\/a><\/p>/g)).toHaveLength(2);

  const page = await open(url, { locale: "de-AT" });
  await eventually(() => page.click("button").then(() => page.innerText("button"))).toBe("1 Klick");
  await page.selectOption("select", "en");
  await eventually(() => page.locator("p").allInnerTexts()).toEqual(["Lies die Regeln", "Read the terms"]);
});
