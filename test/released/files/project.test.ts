import { describe, expect, test } from "vitest";
import { RELEASES } from "../support/stored.ts";
import { errorsIn } from "../support/texts.ts";

describe.concurrent.each(RELEASES)("the project of $version", (release) => {
  test("has a config whose settings all hold", async () => {
    const project = release.copyProject();
    // Only `defaultChannel` puts this key into the default channel, and only `syntax` keeps its dollar sign.
    project.write("locales/common.en.json", { price: "${amount} or ${other}" });
    const { sourceLocale, keys } = JSON.parse(await project.succeed("status", "--json", "--list"));
    expect(sourceLocale).toBe("en");
    expect(keys.find(({ key }) => key === "price")).toMatchObject({
      channel: "default",
      source: "${amount} or ${other}",
    });
  });

  test("has a status file whose outdated text and draft are still known after it is written again", async () => {
    const project = release.copyProject();
    project.write("locales/en.json", { ...project.json("locales/en.json"), open: "Open now" });
    await project.succeed("status");
    const { keys } = JSON.parse(await project.succeed("status", "--json", "--list"));
    expect(keys.filter(({ state }) => state !== "missing")).toMatchObject([
      { locale: "de", key: "delete", state: "outdated", previous: "Delete" },
      { locale: "de", key: "open", state: "outdated", previous: "Open" },
      { locale: "fr", key: "open", state: "outdated", previous: "Open" },
      { locale: "fr", channel: "tooltip", key: "open", state: "draft" },
    ]);
    expect(project.json("locales/verbind.status.json").keys).toMatchObject(
      release.json("notes/locales/verbind.status.json").keys,
    );
  });

  test("passes check", async () => {
    const { problems } = JSON.parse(await release.copyProject().succeed("check", "--json"));
    expect(errorsIn(problems)).toEqual([]);
  });

  const showAll = (project) =>
    project.evaluate(`
      import { i18n } from "./src/i18n.js";
      const texts = {};
      await i18n.ready;
      for (const { locale, name } of i18n.state.languages) {
        await i18n.setLocale(locale);
        const tooltip = i18n.t("open", undefined, { channel: "tooltip" });
        texts[name] = [i18n.t("greeting", { name: "Zara" }), i18n.t("files", { count: 2 }), tooltip];
      }
      console.log(JSON.stringify(texts));`);

  const TEXTS = {
    English: ["Hello, Zara!", "2 files", "Open a note"],
    Deutsch: ["Hallo, Zara!", "2 files", "Notiz aufmachen"],
    français: ["Bonjour, Zara !", "2 files", "Ouvrir une note"],
  };

  test("has a generated module that runs", async () => {
    const project = release.copyProject();
    project.install();
    expect(await showAll(project)).toEqual(TEXTS);
  });

  test("has a generated module that compile replaces", async () => {
    const project = release.copyProject();
    project.install();
    project.write("locales/tooltip.de.yaml", "open: Notiz öffnen\n");
    await project.succeed("compile", "--out", "src/verbind");
    expect(await showAll(project)).toEqual({
      ...TEXTS,
      Deutsch: ["Hallo, Zara!", "2 files", "Notiz öffnen"],
    });
  });
});
