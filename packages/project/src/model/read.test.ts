import { describe, expect, test } from "vitest";
import { createFiles } from "../../../../test/support/files.ts";
import { openProject } from "./read.ts";

const open = (files, options) => openProject({ root: createFiles(files).root, ...options });

test("the name of a Rails file still works as a channel", async () => {
  const project = await open({ "locales/en.yml": "en:\n  hi: Hi", "locales/auth.en.yml": "en:\n  bye: Bye" });
  expect([project.channels, project.catalogOf("en", "auth").messages.bye]).toEqual([["default"], "Bye"]);
});

describe("an overlay", () => {
  test.each(["brand", "locales/brand"])(
    "in %s overrides texts and references, and reports only new keys",
    async (path) => {
      const files = {
        "locales/en.json": { name: "Shop", hi: "Welcome to $t(name)" },
        "locales/de.json": { name: "Laden" },
        [`${path}/en.json`]: { name: "Acme", nmae: "Acme" },
        [`${path}/de.json`]: { name: "Acme GmbH" },
      };
      const project = await open(files, { dir: [{ path, overlay: true }, "locales"] });
      expect(project.catalogs.map(({ channel, messages }) => [channel, messages])).toEqual([
        ["default", { name: "Acme", hi: "Welcome to Acme", nmae: "Acme" }],
        ["default", { name: "Acme GmbH" }],
      ]);
      expect(project.problems).toMatchObject([{ code: "extra-key", file: `${path}/en.json`, key: "nmae" }]);
    },
  );
});
