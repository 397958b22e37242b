import { chmodSync, chownSync, existsSync, mkdirSync, readdirSync, statSync, utimesSync } from "node:fs";
import { describe, expect, test, vi } from "vitest";
import { createFiles } from "../../../../test/support/files.ts";
import { extract } from "../commands/extract.ts";
import { renameKey } from "../commands/rename/rename.ts";
import { translate, workloadOf } from "../commands/translate/index.ts";
import { resolveConfig } from "../config/load.ts";
import { changeProject } from "./change.ts";
import { saveTranslations } from "./save.ts";

const catalogsIn = (folder) => ({
  [`${folder}/en.json`]: { open: "Open" },
  [`${folder}/de.json`]: { open: "Auf" },
  [`${folder}/fr.json`]: {},
});

const setUp = async (contents = catalogsIn("locales"), options = {}) => {
  const files = createFiles(contents);
  const config = await resolveConfig({ root: files.root, ...options });
  const change = (work) => changeProject(config, work);
  const save = async (...changes) => {
    const whole = changes.map((one) => ({ channel: "default", key: "open", source: "Open", ...one }));
    return (await change((project) => saveTranslations(project, whole))).outcomes;
  };
  return { ...files, change, save };
};

const GERMAN = { locale: "de", message: "Öffnen" };
const FRENCH = { locale: "fr", message: "Ouvrir" };

describe("the lock", () => {
  test("is released when the change fails", async () => {
    const { change, path } = await setUp();
    await expect(change(() => Promise.reject(Error("failed")))).rejects.toThrow("failed");
    expect(existsSync(path("locales/.verbind.lock"))).toBe(false);
  });

  test("of another machine is respected until it is abandoned", async () => {
    const { change, path } = await setUp();
    mkdirSync(path("locales/.verbind.lock/elsewhere-99999999"), { recursive: true });
    const work = vi.fn(async () => {});
    const changed = change(work);
    await new Promise((resolve) => setTimeout(resolve, 150));
    expect(work).not.toHaveBeenCalled();
    const lastRenewal = new Date(Date.now() - 61_000);
    utimesSync(path("locales/.verbind.lock"), lastRenewal, lastRenewal);
    await changed;
    expect(work).toHaveBeenCalledOnce();
  });

  test("keeps two projects from losing writes to a folder that they share", async () => {
    const keys = ["a", "b", "c", "d"];
    const { root, read } = createFiles({
      ...catalogsIn("shop"),
      ...catalogsIn("admin"),
      "common/en.json": Object.fromEntries(keys.map((key) => [key, "Open"])),
      "common/de.json": {},
    });
    const layouts = [
      ["shop", "common"],
      ["admin", "common"],
      ["common", "shop"],
      ["common", "admin", "shop"],
    ];
    const saves = layouts.map(async (dir, index) => {
      const change = { ...GERMAN, channel: "common", key: keys[index], source: "Open" };
      return changeProject(await resolveConfig({ root, dir }), (project) =>
        saveTranslations(project, [change]),
      );
    });
    await Promise.all(saves);
    expect(Object.keys(JSON.parse(read("common/de.json"))).sort()).toEqual(keys);
  });

  test("is not in a published folder", async () => {
    const { change, root } = await setUp(catalogsIn("public/locales"));
    const paths = await change(async () => readdirSync(root, { recursive: true }));
    expect(paths.filter((path) => path.endsWith(".lock"))).toEqual([".verbind.lock"]);
  });
});

describe("a read-only file", () => {
  test("is left alone, and the other files are saved", async () => {
    const { save, path, read } = await setUp();
    chmodSync(path("locales/de.json"), 0o444);
    expect(await save(GERMAN, FRENCH)).toMatchObject([
      { result: "refused", remarks: ["locales/de.json: it is not written: the file is read-only"] },
      { result: "changed" },
    ]);
    expect(read("locales/de.json")).toContain("Auf");
  });

  test("that holds the status stops a save before any catalog changes", async () => {
    const { save, path, read } = await setUp();
    await save(GERMAN);
    chmodSync(path("locales/verbind.status.json"), 0o444);
    await expect(save(FRENCH)).rejects.toThrow("verbind.status.json is read-only");
    expect(read("locales/fr.json")).toBe("{}\n");
  });

  test.each(["locales/en.json", "src/app.js"])("such as %s stops a whole rename", async (file) => {
    const { change, path, read } = await setUp({ ...catalogsIn("locales"), "src/app.js": 'i18n.t("open");' });
    chmodSync(path(file), 0o444);
    await expect(change((project) => renameKey(project, "open", "start"))).rejects.toThrow("read-only");
    expect(read("locales/de.json")).toContain("open");
  });

  test("keeps its unused keys in all locales, until it is writable", async () => {
    const { change, path, read } = await setUp({
      "locales/en.json": { open: "Open", old: "Old", spare: "Spare" },
      "locales/de.json": { old: "Alt" },
      "locales/fr.json": { old: "Vieux", spare: "Rechange" },
      "src/app.js": 'i18n.t("open");',
    });
    const prune = () => change((project) => extract(project, { prune: true }));
    const keysIn = (locale) => Object.keys(JSON.parse(read(`locales/${locale}.json`)));
    chmodSync(path("locales/de.json"), 0o444);
    expect(await prune()).toMatchObject({
      pruned: [{ key: "spare" }],
      unused: [{ key: "old" }],
      problems: [{ file: "locales/de.json", key: "old" }],
    });
    expect(["en", "de", "fr"].map(keysIn)).toEqual([["open", "old"], ["old"], ["old"]]);
    chmodSync(path("locales/de.json"), 0o644);
    expect(await prune()).toMatchObject({ pruned: [{ key: "old" }], problems: [] });
    expect(["en", "de", "fr"].map(keysIn)).toEqual([["open"], [], []]);
  });

  test("that holds the status and fails last has the catalogs restored", async () => {
    const { change, path, read } = await setUp({ ...catalogsIn("locales"), "src/app.js": 'i18n.t("new");' });
    await change((project) => extract(project));
    chmodSync(path("locales/verbind.status.json"), 0o444);
    const before = [read("locales/en.json"), read("locales/de.json")];
    await expect(change((project) => extract(project, { prune: true }))).rejects.toThrow("read-only");
    expect([read("locales/en.json"), read("locales/de.json")]).toEqual(before);
  });

  test("costs no request to a translation service", async () => {
    const provider = vi.fn((texts) => texts);
    const { change, path } = await setUp(undefined, { translate: { provider } });
    chmodSync(path("locales/fr.json"), 0o444);
    const project = await change(async (opened) => opened);
    const onRejection = vi.fn();
    await translate(project, await workloadOf(project, {}), { onRejection }, new AbortController().signal);
    expect(onRejection.mock.calls).toEqual([[expect.anything(), "locales/fr.json is read-only"]]);
    expect(provider).not.toHaveBeenCalled();
  });
});

test.runIf(process.getuid?.() === 0)("a file keeps its owner, group and mode", async () => {
  const { save, path } = await setUp();
  chownSync(path("locales/de.json"), 1234, 5678);
  chmodSync(path("locales/de.json"), 0o640);
  expect(await save(GERMAN)).toMatchObject([{ result: "changed" }]);
  expect(statSync(path("locales/de.json"))).toMatchObject({ uid: 1234, gid: 5678, mode: 0o100640 });
});

describe("the status file", () => {
  const statusFiles = ({ list }) => list().filter((path) => path.endsWith("status.json"));

  test.each([
    ["locales", "locales/verbind.status.json"],
    ["public/locales", "verbind.status.json"],
    ["static/i18n", "verbind.status.json"],
    ["src/assets/i18n", "src/verbind.status.json"],
    ["web/public/static/lang", "web/verbind.static.lang.status.json"],
    ["public/admin", "verbind.admin.status.json"],
    ["apps/www/locales", "apps/www/locales/verbind.status.json"],
  ])("for %s is created as %s", async (dir, expected) => {
    const project = await setUp({ ...catalogsIn(dir), "apps/www/package.json": {} }, { dir });
    await project.save(GERMAN);
    expect(statusFiles(project)).toEqual([expected]);
  });

  test.each([
    ['"files"', "verbind.status.json"],
    ['path.resolve(__dirname, "./files/")', "verbind.status.json"],
    ['fileURLToPath(new URL("files", import.meta.url))', "verbind.status.json"],
    ['false, base: "files"', "files/locales/verbind.status.json"],
  ])("with Vite's publicDir: %s is created as %s", async (value, expected) => {
    const vite = { "vite.config.ts": `export default { publicDir: ${value} };` };
    const project = await setUp({ ...catalogsIn("files/locales"), ...vite }, { dir: "files/locales" });
    await project.save(GERMAN);
    expect(statusFiles(project)).toEqual([expected]);
  });

  test.each(["public/locales", "public/admin"])(
    "outside %s is no usage of the keys that it names",
    async (dir) => {
      const { save, change } = await setUp({ ...catalogsIn(dir), "src/app.js": 'i18n.t("close");' }, { dir });
      await save(GERMAN);
      expect((await change(extract)).unused).toMatchObject([{ key: "open" }]);
    },
  );

  test("stays in a published folder if it is there already", async () => {
    const path = "public/locales/verbind.status.json";
    const project = await setUp({ ...catalogsIn("public/locales"), [path]: { version: 1, keys: [] } });
    await project.save(GERMAN);
    expect(statusFiles(project)).toEqual([path]);
    expect(project.read(path)).toContain("Open");
  });
});

test.each([
  ["de.json", '{ "menu": { "file": "Datei" } }', `${"a.".repeat(5000)}a`, "more than 100 levels deep"],
  ["de.yaml", "menu:\n  file: Datei\n", `${"a.".repeat(150)}a`, "more than 100 levels deep"],
  ["de.yaml", "menu.file: Datei\n", ".".repeat(5000), "at most 1024 chars"],
])("a key that %s cannot hold is refused, and takes no other with it", async (name, content, key, reason) => {
  const source = { first: "Open", [key]: "Open", last: "Open" };
  const { save } = await setUp({ "locales/en.json": source, [`locales/${name}`]: content });
  expect(await save(...Object.keys(source).map((one) => ({ ...GERMAN, key: one })))).toMatchObject([
    { result: "changed" },
    { result: "refused", remarks: [expect.stringContaining(reason)] },
    { result: "changed" },
  ]);
});
