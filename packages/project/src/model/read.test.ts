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

describe("Tlumach's files", () => {
  const files = {
    "locales/Strings.json": { terms: "@terms.txt", mail: "@home", secret: "@../secret.txt" },
    "locales/Strings_de.json": { terms: "@de/terms.md" },
    "locales/terms.txt": "Be kind.\nPay on time.",
    "locales/de/terms.md": "Sei nett.",
    "locales/config.json": { defaultFile: "Strings.json", translations: { de: "Strings_de.json" } },
    "locales/Strings.jsoncfg": { defaultFile: "Strings.json" },
    "secret.txt": "Outside",
  };

  test("are resolved within the folder by the setting fileReferences, and configs are skipped", async () => {
    const { catalogs, problems } = await open(files, { fileReferences: true });
    expect(catalogs.map(({ messages }) => messages)).toEqual([
      { terms: "Be kind.\nPay on time.", mail: "@home", secret: "@../secret.txt" },
      { terms: "Sei nett." },
    ]);
    expect(problems).toMatchObject([{ code: "unknown-reference", key: "secret" }]);
  });

  test("get a warning that names the setting, without it", async () => {
    const { catalogs, problems } = await open(files);
    const warning = { severity: "warning", key: "terms", message: expect.stringContaining("fileReferences") };
    expect([catalogs[0].messages.terms, problems]).toMatchObject(["@terms.txt", [warning, warning]]);
  });
});
