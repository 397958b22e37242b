// What is checked both with this checkout's React and, in test/apps, with an older one.
import { beforeAll, describe, expect, test } from "vitest";
import { allInstalled, run, tool } from "./consumer.ts";

/** What `renderIn` gives in React, Vue and Lit, before and after a switch. */
export const RENDERED = { before: Array(3).fill("2 items"), after: Array(3).fill("2 Dinge") };

/** Installs these packages, among them Verbind and React, and runs an app that uses all three frameworks. */
export const renderIn = async (packed, packages) => {
  const app = await packed.install("package/app", [
    ...packages,
    ...(await allInstalled("vue", "lit", "jsdom")),
  ]);
  return JSON.parse(await run(app, "node", "--conditions=browser", "--import=./dom.js", "main.js"));
};

/** Tests the package's types beside those of a major version of React. */
export const describeTypes = (packed, major) =>
  describe(`with the types of React ${major}`, () => {
    let app;

    beforeAll(async () => {
      const frameworks = await allInstalled("vue", "lit");
      app = await packed.install("package/types", [packed.tarball, `@types/react@${major}`, ...frameworks]);
    });

    // Each wrong use in these files is marked as an expected error, so a use that is let through fails the check.
    test("a registered schema rejects wrong keys, channels and values, in templates too", async () => {
      expect(await run(app, tool("vue-tsc"))).toBe("");
    });

    test("with looseKeys, any string is a key, and a wrong literal key is not", async () => {
      expect(await run(app, tool("vue-tsc"), "--project", "tsconfig.loose.json")).toBe("");
    });

    test("without a schema, every string is a key", async () => {
      expect(await run(app, tool("vue-tsc"), "--project", "tsconfig.untyped.json")).toBe("");
    });
  });
