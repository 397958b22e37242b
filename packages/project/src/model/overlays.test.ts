import { expect, test } from "vitest";
import { createFiles } from "../../../../test/support/files.ts";
import { addLocale } from "../commands/add.ts";
import { checkProject } from "../commands/check/check.ts";
import { renameKey } from "../commands/rename/rename.ts";
import { readStatus } from "../status/file.ts";
import { jobOf } from "../status/job.ts";
import { updateStatus } from "../status/origins.ts";
import { saveTranslations } from "../write/save.ts";
import { messageAt } from "./project.ts";
import { openProject } from "./read.ts";

const BRANDED = ["locales", { path: "acme", overlay: true }];

const setUp = (more) => {
  const files = createFiles({
    "locales/en.json": { hi: "Welcome to Base", open: "Open", menu: { close: "Close" } },
    "locales/de.json": { hi: "Willkommen bei Base", menu: { close: "Zu" } },
    "acme/en.json": { hi: "Welcome to Acme" },
    ...more,
  });
  const open = (dir = BRANDED) => openProject({ root: files.root, dir });
  const save = async (key, message, rest) => {
    const project = await open();
    const source = messageAt(project, { locale: "en", channel: "default", key });
    const change = { locale: "de", channel: "default", key, message, source, ...rest };
    return (await saveTranslations(project, [change])).outcomes[0];
  };
  const german = async (dir) => {
    const project = await open(dir);
    const { rows } = jobOf(project, await readStatus(project), ["de"]);
    return Object.fromEntries(rows.map(({ key, translations }) => [key, translations[0]]));
  };
  return { ...files, open, save, german, json: (path) => JSON.parse(files.read(path)) };
};

test("the base's translation of an overridden source is outdated for the overlay alone", async () => {
  const { open, german } = setUp();
  const outdated = { state: "outdated", previous: "Welcome to Base" };
  expect((await german()).hi).toMatchObject(outdated);
  expect((await checkProject(await open())).problems).toContainEqual(
    expect.objectContaining({ code: "outdated-translation", key: "hi" }),
  );
  await updateStatus(await open());
  expect((await german()).hi).toMatchObject(outdated);
  expect((await german("locales")).hi.state).toBe("translated");
});

test("a translation of the overlay's source goes to the overlay, and any other to the base", async () => {
  const { save, json } = setUp();
  expect(await save("hi", "Willkommen bei Acme")).toMatchObject({ translation: { state: "translated" } });
  await save("open", "Auf");
  expect(json("acme/de.json")).toEqual({ hi: "Willkommen bei Acme" });
  expect(json("locales/de.json")).toMatchObject({ hi: "Willkommen bei Base", open: "Auf" });
});

test("a translation of a source that refers to an overridden text goes to the overlay", async () => {
  const { save, json } = setUp({
    "locales/en.json": { name: "Base", hi: "Welcome to $t(name)" },
    "acme/en.json": { name: "Acme" },
  });
  await save("hi", "Willkommen bei Acme");
  expect([json("acme/de.json").hi, json("locales/de.json").hi]).toEqual([
    "Willkommen bei Acme",
    "Willkommen bei Base",
  ]);
});

test("a locale that only the overlay has still gets the base's texts in the base", async () => {
  const { save, open, json } = setUp({ "acme/fr.json": { hi: "Bienvenue" }, "acme/it.json": { hi: "Ciao" } });
  await save("open", "Ouvrir", { locale: "fr" });
  expect(json("locales/fr.json")).toEqual({ open: "Ouvrir" });
  expect((await addLocale(await open(), "it")).created).toEqual(["locales/it.json"]);
});

test("removing the overlay's translation leaves the base's", async () => {
  const { save, json } = setUp({ "acme/de.json": { hi: "Willkommen bei Acme" } });
  expect(await save("hi", "")).toMatchObject({ result: "changed", translation: { state: "outdated" } });
  expect(await save("hi", "")).toMatchObject({ result: "refused" });
  expect(json("locales/de.json").hi).toBe("Willkommen bei Base");
});

test.each([
  ["draft", "Willkommen bei Acme", { isDraft: true }],
  ["translated", "Willkommen bei Base", {}],
])("the state %s is the overlay's own, and outlasts a run without it", async (state, message, rest) => {
  const { save, open, german } = setUp();
  await save("hi", message, rest);
  expect(await updateStatus(await open("locales"))).toBe(false);
  expect((await german()).hi.state).toBe(state);
  expect((await german("locales")).hi.state).toBe("translated");
});

test("a key that only the overlay has is reported once, and is nobody's work", async () => {
  const { open, german } = setUp({ "acme/en.json": { stray: "Stray" } });
  expect(Object.keys(await german())).toEqual(["hi", "open", "menu.close"]);
  const { problems } = await checkProject(await open(), { all: true });
  expect(problems.filter(({ key }) => key === "stray").map(({ code }) => code)).toEqual(["extra-key"]);
});

test("a renamed key keeps each folder's own text", async () => {
  const { open } = setUp({ "acme/de.json": { hi: "Willkommen bei Acme" } });
  await renameKey(await open(), "hi", "menu.hi");
  const textsIn = ({ catalogs }) => catalogs.map(({ messages }) => messages["menu.hi"]);
  expect(textsIn(await open("locales"))).toEqual(["Welcome to Base", "Willkommen bei Base"]);
  expect(textsIn(await open())).toEqual(["Welcome to Acme", "Willkommen bei Acme"]);
});
