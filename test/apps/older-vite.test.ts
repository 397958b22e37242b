import { expect, test } from "vitest";
import * as vite4 from "vite-4";
import * as vite5 from "vite-5";
import * as vite6 from "vite-6";
import * as vite7 from "vite-7";
import { describeSplit } from "../browser/split-scenarios.ts";
import { describeVite } from "../browser/vite-scenarios.ts";
import { describeViteSetups, QUIET } from "../browser/vite-setups.ts";
import { createApp, verbindPlugin } from "../support/vite.ts";

for (const vite of [vite5, vite6, vite7]) {
  describeVite(vite);
  describeViteSetups(vite);
  describeSplit(vite);
}

test("on Vite 4, the plugin says to use verbind compile", async () => {
  const { root } = createApp({ "locales/en.json": { a: "A" } });
  const build = vite4.build({ ...QUIET, root, plugins: [await verbindPlugin()] });
  await expect(build).rejects.toThrow(/needs Vite 5 or later.*verbind compile/);
});
