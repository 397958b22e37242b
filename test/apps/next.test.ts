import { spawn } from "node:child_process";
import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { allInstalled, env, run, useTarball } from "../package/consumer.ts";
import { eventually, useBrowser } from "../support/browser.ts";

const open = useBrowser();
const packed = useTarball();

env.NEXT_TELEMETRY_DISABLED = "1";

test("a Next.js app renders in Server Components, and hydrates", { timeout: 600_000 }, async () => {
  const react = await allInstalled("react", "react-dom");
  const app = await packed.install("next/app", [packed.tarball, "next@16", ...react]);
  const next = join(app, "node_modules/next/dist/bin/next");
  expect(await run(app, "node", next, "telemetry", "status")).toMatch(/Status: \S*Disabled/);
  await run(app, "node", next, "build");

  const server = spawn("node", [next, "start", "--hostname", "127.0.0.1", "--port", "0"], { cwd: app, env });
  onTestFinished(() => void server.kill());
  let output = "";
  server.stdout.on("data", (data) => {
    output += data;
  });
  await eventually(() => output).toContain("Ready");
  const [url] = /http:\/\/127\.0\.0\.1:\d+/.exec(output);

  const html = await (await fetch(url, { headers: { cookie: "lang=de" } })).text();
  expect(html.match(/<p>Lies <a href="\/terms">die <b>Regeln<\/b><\/a><\/p>/g)).toHaveLength(2);

  const page = await open(url, { locale: "de-AT" });
  await eventually(() => page.click("button").then(() => page.innerText("button"))).toBe("1 Klick");
  await page.selectOption("select", "en");
  await eventually(() => page.locator("p").allInnerTexts()).toEqual(["Lies die Regeln", "Read the terms"]);
});
