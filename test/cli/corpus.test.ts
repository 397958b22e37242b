import { chmodSync, cpSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { createProject } from "../support/cli.ts";
import { CORPUS, hasCorpus } from "../support/corpus.ts";
import { editPack, snapshot } from "../support/packs.ts";

/** Each set of a writable format, with a locale of it, a format of pack and, if only some can be written, a channel. */
const SETS = [
  ["android", "ru", "xlsx"],
  ["arb", "pl", "csv"],
  ["fluent", "pl", "csv"],
  ["frapid", "de", "po"],
  ["friendly-locale", "ru", "xlf"],
  ["i18n-portable", "es", "yaml"],
  ["i18next-json", "ar", "csv"],
  ["i18next-json-nesting", "fr", "xlsx"],
  ["icu-json", "ru", "po"],
  ["ios", "de", "xlf"],
  ["ios-utf16", "pl", "yaml"],
  ["po", "ru", "xlsx"],
  ["properties", "ja", "csv"],
  ["rails-yaml", "pl", "po"],
  ["resx", "de", "xlf"],
  ["tlumach", "de", "xlsx", "*/Json"],
  ["vue-i18n-json", "de-DE", "yaml"],
  ["xliff12", "ru", "xlsx"],
  ["xliff20", "de", "csv"],
];

const copyOf = (set) => {
  const project = createProject({});
  cpSync(join(CORPUS, set), project.path("locales"), { recursive: true });
  // The corpus may be read-only, and Verbind leaves such files alone.
  for (const path of ["", ...readdirSync(project.path("locales"), { recursive: true })])
    chmodSync(project.path(join("locales", path)), 0o755);
  return project;
};

/** The lines that differ, in each catalog that does. */
const differences = (before, after) =>
  Object.keys(after)
    .filter((path) => path !== "verbind.status.json" && before[path] !== after[path])
    .map(
      (path) =>
        after[path].split("\n").filter((line, index) => line !== before[path]?.split("\n", index + 1)[index])
          .length,
    );

describe.skipIf(!hasCorpus).each(SETS)("%s", (set, locale, extension, channel = "*") => {
  test(`comes back from .${extension} with no byte changed, and an edit changes one entry`, async () => {
    const project = copyOf(set);
    const [name, before] = [`job.${extension}`, snapshot(project)];
    await project.run("pack", "--out", name, ...(/xlsx|csv/.test(extension) ? [] : ["--locale", locale]));
    expect(await project.run("unpack", name)).toMatchObject({ code: 0, stderr: "" });
    expect(snapshot(project)).toEqual(before);

    await project.run("pack", "--out", "one.yaml", "--locale", locale, "--channel", channel);
    editPack(project, "one.yaml", [/translation: "(?=[^"{\\]+"\n +state: translated)/, "$&Z"]);
    expect((await project.run("unpack", "one.yaml")).stdout).toContain("1 translation changed");
    const [lines, ...others] = differences(before, snapshot(project));
    // XLIFF 2 has a text's state on another line.
    expect([lines <= (set === "xliff20" ? 2 : 1), others]).toEqual([true, []]);
  });
});
