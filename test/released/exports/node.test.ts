import { createI18n } from "verbind";
import { fileProvider } from "verbind/node";
import { expect, onTestFinished, test, vi } from "vitest";
import { createProject, waitFor } from "../support/project.ts";
import { errorsIn } from "../support/texts.ts";

const openStore = async (provider) => {
  const i18n = createI18n({ locale: "de", providers: [provider], fallbackLocale: provider.sourceLocale });
  await i18n.ready;
  return i18n;
};

test("fileProvider finds the conventional folder, and its locales and channels", async () => {
  const { root } = createProject({
    "src/locales/en.json": { open: "Open", help: "Help" },
    "src/locales/de.yaml": "open: Öffnen\n",
    "src/locales/de/views/list.json": { open: "Liste öffnen" },
  });
  const provider = await fileProvider(undefined, { root });
  const { t } = await openStore(provider);
  expect(provider.sourceLocale).toBe("en");
  expect(errorsIn(provider.problems)).toEqual([]);
  expect(t("open")).toBe("Öffnen");
  expect(t("help")).toBe("Help");
  expect(t("open", undefined, { channel: "views/list" })).toBe("Liste öffnen");
});

test("fileProvider takes several folders, and settings that win over the config", async () => {
  const project = createProject({
    "other.json": { sourceLocale: "en", syntax: "printf", ignore: ["broken*"] },
    "texts/common.de.json": { greeting: "Hallo %s" },
    "texts/extra.de.json": { open: "Öffnen" },
    "texts/broken.de.json": "{",
    "vendor/de.json": { close: "Schließen" },
  });
  const options = {
    root: project.root,
    config: project.path("other.json"),
    sourceLocale: "de",
    defaultChannel: "common",
  };
  const provider = await fileProvider(
    [
      { path: "texts", channel: "default" },
      { path: "vendor", channel: "library" },
    ],
    options,
  );
  const { t } = await openStore(provider);
  expect(provider.sourceLocale).toBe("de");
  expect(errorsIn(provider.problems)).toEqual([]);
  expect(t("greeting", ["Zara"])).toBe("Hallo Zara");
  expect(t("close", undefined, { channel: "library" })).toBe("Schließen");
});

test("fileProvider reports a bad file, and serves the others", async () => {
  const project = createProject({ "texts/de.json": { open: "Öffnen" }, "texts/fr.json": "{" });
  const onProblem = vi.fn();
  const provider = await fileProvider("texts", { root: project.root, onProblem });
  const errors = errorsIn(provider.problems);
  expect(errors).toMatchObject([{ code: "invalid-file", file: "texts/fr.json" }]);
  expect(onProblem).toHaveBeenCalledWith(errors[0]);
  expect((await openStore(provider)).t("open")).toBe("Öffnen");
});

test("fileProvider watches the folder", async () => {
  const project = createProject({ "texts/de.json": { open: "Aufmachen" } });
  const provider = await fileProvider(project.path("texts"), { watch: true });
  onTestFinished(() => provider.close());
  const { t } = await openStore(provider);
  project.write("texts/de.json", { open: "Öffnen" });
  await waitFor(() => expect(t("open")).toBe("Öffnen"));
});
