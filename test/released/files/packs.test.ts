import { describe, expect, test } from "vitest";
import { openWork } from "../support/project.ts";
import { RELEASES } from "../support/stored.ts";

const PLURAL = "{count, plural, one {# Datei} other {# Dateien}}";

describe.concurrent.each(RELEASES)("a pack of $version", (release) => {
  const german = release.json("notes/locales/de.json");

  test.each("csv tsv xlsx xlf xliff po yaml yml".split(" "))(
    "comes back as .%s with its corrections, new text and confirmation",
    async (extension) => {
      const project = release.copyProject();
      await project.succeed("unpack", release.path(`packs/job.${extension}`));
      expect(project.json("locales/de.json")).toEqual({ ...german, open: "Öffnen", files: PLURAL });
      expect(project.read("locales/tooltip.de.yaml")).toBe("open: Notiz öffnen\n");
      expect(await openWork(project, "--locale", "de")).toEqual([
        "de default help missing",
        "de default terms missing",
      ]);
    },
  );

  test("comes back with several languages", async () => {
    const project = release.copyProject();
    await project.succeed("unpack", release.path("packs/languages.csv"));
    expect(project.json("locales/de.json")).toEqual({ ...german, open: "Öffnen" });
    expect(project.json("locales/fr.json")).toEqual({
      ...release.json("notes/locales/fr.json"),
      open: "Ouvrir",
    });
  });

  test("has stamps that tell an edit from a conflict", async () => {
    const project = release.copyProject();
    project.write("locales/de.json", { ...german, open: "Anzeigen", greeting: "Servus, {name}!" });
    const { code } = await project.run("unpack", release.path("packs/job.csv"));
    expect(code).toBe(1);
    expect(project.json("locales/de.json")).toMatchObject({
      open: "Anzeigen",
      greeting: "Servus, {name}!",
      files: PLURAL,
    });
  });

  test("comes back as the answers of an HTML pack, in two rounds", async () => {
    const project = release.copyProject();
    await project.succeed("unpack", release.path("packs/first-round.translated.json"));
    expect(project.json("locales/de.json").open).toBe("Aufklappen");
    await project.succeed("unpack", release.path("packs/job.translated.json"));
    expect(project.json("locales/de.json")).toEqual({ ...german, open: "Öffnen" });
    expect(project.read("locales/tooltip.de.yaml")).toBe("open: Notiz öffnen\n");
    expect(await openWork(project)).not.toContain("de default delete outdated");
  });
});
