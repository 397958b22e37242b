import { execFileSync } from "node:child_process";
import { expect, test } from "vitest";
import { createProject } from "../support/cli.ts";

const STATUS = "locales/verbind.status.json";

const FILES = {
  "locales/en.json": { open: "Open", close: "Close", save: "Save", year: "2024" },
  "locales/de.json": { open: "Öffnen", close: "Schließen" },
  "locales/de-AT.json": { close: "Zumachen" },
  "locales/fr.json": { open: "Ouvrir", close: "Fermer", save: "Enregistrer" },
};

const reword = (project, messages) =>
  project.write("locales/en.json", { ...FILES["locales/en.json"], ...messages });

const openKeys = async (project) =>
  JSON.parse((await project.run("status", "--json", "--list")).stdout).keys.map(
    ({ state, locale, key }) => `${state} ${locale} ${key}`,
  );

const tracked = async () => {
  const project = createProject(FILES);
  expect((await project.run("status")).stderr).toContain(`Created ${STATUS}`);
  return project;
};

test("it counts each state, with a bar for each language", async () => {
  const project = await tracked();
  reword(project, { open: "Open file" });
  expect((await project.run("status")).stdout).toBe(`4 messages in en.
                                  translated  missing  outdated  draft  inherited
de     ██████████▒▒▒▒▒░░░░░  50%           1        1         1      0          1
de-AT  ███████████████░░░░░  75%           1        1         0      0          2
fr     ███████████████▒▒▒▒▒  75%           2        0         1      0          1
`);
  expect(JSON.parse((await project.run("status", "--json", "--locale", "DE")).stdout)).toEqual({
    sourceLocale: "en",
    languages: [{ locale: "de", total: 4, translated: 1, missing: 1, outdated: 1, draft: 0, inherited: 1 }],
  });
});

test("an outdated translation shows the source that it was made from, however often that changes", async () => {
  const project = await tracked();
  reword(project, { open: "Open file" });
  await project.run("status");
  reword(project, { open: "Open a file" });
  expect((await project.run("status", "--list", "--locale", "fr")).stdout).toContain(
    'outdated fr "open"\n    was "Open"\n    now "Open a file"\n',
  );
  reword(project, {});
  expect(await openKeys(project)).toEqual(["missing de save", "missing de-AT save"]);
});

test("a translation that is changed by hand is up to date, and follows the source from then on", async () => {
  const project = await tracked();
  reword(project, { open: "Open file" });
  project.write("locales/de.json", { open: "Datei öffnen", close: "Schließen", save: "Sichern" });
  expect(await openKeys(project)).toEqual(["outdated fr open"]);
  reword(project, { open: "Open file", save: "Save all" });
  expect(await openKeys(project)).toEqual(["outdated de save", "outdated fr open", "outdated fr save"]);
});

test("check reports what is outdated, can fail on it, and is quiet once that is confirmed", async () => {
  const project = await tracked();
  reword(project, { open: "Open file" });
  const before = project.read(STATUS);
  const strict = ["check", "--locale", "fr", "--severity", "outdated-translation=error"];
  expect(await project.run(...strict)).toMatchObject({
    code: 1,
    stdout: expect.stringContaining(
      'locales/fr.json:2: error outdated-translation: "open": it was made from "Open", and the source is now "Open file"',
    ),
  });
  await project.run("confirm", "open", "--dry-run");
  expect([(await project.run("check")).code, project.read(STATUS)]).toEqual([0, before]);
  expect((await project.run("confirm", "op*", "--locale", "fr")).stdout).toBe(
    'confirmed fr "open"\n1 translation confirmed.\n',
  );
  expect([(await project.run(...strict)).code, await openKeys(project)]).toEqual([
    0,
    ["outdated de open", "missing de save", "missing de-AT save"],
  ]);
});

test("the file has a line for each key, not for each translation, and a dry run does not begin it", async () => {
  const project = createProject(FILES);
  await project.run("status", "--dry-run");
  expect(project.list("locales")).not.toContain("verbind.status.json");
  await project.run("status");
  expect(project.read(STATUS).match(/"key"/g)).toHaveLength(4);
});

test("a file of version 1 opens as it was first written", async () => {
  const project = createProject({
    ...FILES,
    [STATUS]: {
      version: 1,
      keys: [{ channel: "default", key: "year", unused: true }],
      sources: [{ channel: "default", key: "open", source: "Show", texts: "fr:i3dpg2" }],
      translations: {
        de: [{ channel: "default", key: "close", source: "Close", text: "1qnddid", draft: true }],
      },
    },
  });
  expect(await openKeys(project)).toEqual([
    "draft de close",
    "missing de save",
    "missing de-AT save",
    "outdated fr open",
  ]);
  expect(JSON.parse(project.read(STATUS)).keys).toHaveLength(1);
});

test("the records of a file that cannot be read are kept", async () => {
  const project = await tracked();
  reword(project, { open: "Open file" });
  project.write("locales/fr.json", "{ oops");
  expect(await project.run("status")).toMatchObject({
    code: 1,
    stderr: expect.stringContaining("locales/fr.json:1"),
  });
  project.write("locales/fr.json", FILES["locales/fr.json"]);
  expect(await openKeys(project)).toContain("outdated fr open");
});

test("branches that work on different languages merge, and a conflict in one is read as both sides", async () => {
  const project = await tracked();
  const git = (...args) =>
    execFileSync("git", ["-c", "user.name=Test", "-c", "user.email=test@example.com", ...args], {
      cwd: project.root,
      stdio: "pipe",
    });
  const commit = async (branch, ...confirmed) => {
    git("checkout", "-b", branch, "base");
    await project.run("confirm", ...confirmed);
    git("commit", "-am", branch);
  };
  reword(project, { open: "Open file", close: "Close file" });
  await project.run("status");
  git("init", "-b", "base");
  git("add", ".");
  git("commit", "-m", "base");
  await commit("one", "open", "--locale", "de");
  await commit("two", "close", "--locale", "de");
  await commit("three", "*", "--locale", "fr");
  git("merge", "one");
  expect(() => git("merge", "two")).toThrow("git");
  expect(project.read(STATUS)).toContain("<<<<<<<");
  expect(await openKeys(project)).toEqual(["missing de save", "outdated de-AT close", "missing de-AT save"]);
  expect(project.read(STATUS)).not.toContain("<<<<<<<");
});

test("an unknown locale is a wrong call", async () => {
  expect(await createProject(FILES).run("status", "--locale", "it")).toMatchObject({
    code: 2,
    stderr: "The project has no locale it, only de, de-AT, fr. Start it with `verbind add it`.\n",
  });
});
