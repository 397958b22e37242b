import { pathToFileURL } from "node:url";
import * as vite from "vite";
import { expect, onTestFinished, test } from "vitest";
import { eventually, useBrowser } from "../support/browser.ts";
import { createMailProject, violationsIn } from "../support/editor.ts";
import { createApp, verbindPlugin } from "../support/vite.ts";

const open = useBrowser();

/** Opens a pack from the disk, with no network. */
const openPack = async (project, ...args) => {
  expect((await project.run("pack", "--out", "job.html", ...args)).code).toBe(0);
  const page = await open(undefined, { offline: true });
  await page.goto(pathToFileURL(project.path("job.html")).href);
  await page.waitForSelector("textarea:focus");
  return page;
};

const download = async (page, project) => {
  const saving = page.waitForEvent("download");
  await page.getByRole("button", { name: "Download translations" }).click();
  const file = await saving;
  await file.saveAs(project.path(file.suggestedFilename()));
  return file.suggestedFilename();
};

const choose = (page, key) => page.getByRole("option", { name: key }).first().click();

test("a Russian plural is translated offline, unpacked, and seen in the running app", async () => {
  const project = await createMailProject();
  const app = createApp({
    "index.html":
      '<!doctype html><link rel="icon" href="data:,"><script type="module" src="/main.js"></script><body>',
    "main.js": `
      import { createI18n } from "verbind";
      import { options } from "virtual:verbind";
      const i18n = createI18n({ ...options, locale: "ru" });
      i18n.subscribe(() => (document.body.textContent = [21, 3, 11].map((count) => i18n.t("inbox.count", { name: "Zara", count })).join("; ")));`,
  });
  const plugins = [await verbindPlugin({ dir: project.path("locales") })];
  const server = await vite.createServer({
    root: app.root,
    configFile: false,
    logLevel: "silent",
    plugins,
    server: { host: "127.0.0.1", port: 0 },
  });
  onTestFinished(() => server.close());
  await server.listen();
  const running = await open(server.resolvedUrls.local[0]);
  await eventually(() => running.innerText("body")).toContain("Zara, you have 21 new messages");

  const page = await openPack(project, "--locale", "ru", "--todo");
  await page.getByLabel("one: for 1, 21").fill("{name}, {count} письмо");
  await page.getByLabel("few: for 2, 3").fill("{name}, {count} письма");
  // Even a plural that is half done is there after a reload.
  await page.reload();
  expect(await page.getByLabel("few: for 2, 3").inputValue()).toBe("{name}, {count} письма");
  await page.getByLabel("many: for 0, 5").fill("{name}, {count} писем");
  await page.getByRole("button", { name: "Save" }).click();
  await page.getByRole("button", { name: "Confirm" }).click();
  await page.reload();
  await page.getByRole("button", { name: "Outdated 0" }).waitFor();

  const file = await download(page, project);
  await eventually(() => page.innerText(".wide")).toContain(
    "job.translated.json has been saved to your downloads, with 2 translations",
  );
  expect(await violationsIn(page)).toEqual([]);
  expect(await project.run("unpack", file)).toMatchObject({ code: 0 });
  await eventually(() => running.innerText("body")).toBe("Zara, 21 письмо; Zara, 3 письма; Zara, 11 писем");
  expect(
    JSON.parse((await project.run("status", "--json", "--locale", "ru")).stdout).languages[0],
  ).toMatchObject({ outdated: 0, missing: 2 });
});

test("what is undone or unfinished is not in the file, and a text changed on both sides is a conflict", async () => {
  const project = await createMailProject();
  const page = await openPack(project, "--locale", "ru");
  await page.keyboard.type("{count} письмо");
  for (const [key, text] of [
    ["mail.archive", "Убрать"],
    ["inbox.title", "Почта"],
  ]) {
    await choose(page, key);
    await page.fill("textarea", text);
    await page.keyboard.press("Enter");
  }
  await page.getByRole("button", { name: "Undo" }).click();
  const file = await download(page, project);
  await eventually(() => page.innerText(".wide")).toContain("1 unfinished message is not in it");
  expect(JSON.parse(project.read(file))).toEqual({
    format: "verbind-answers",
    version: 1,
    changes: [
      {
        locale: "ru",
        channel: "default",
        key: "mail.archive",
        message: "Убрать",
        base: "В архив",
        source: "Archive",
      },
    ],
  });
  project.write("locales/ru.json", { "mail.archive": "Архивировать" });
  expect([(await project.run("unpack", file)).code, project.read("locales/ru.json")]).toEqual([
    1,
    expect.stringContaining("Архивировать"),
  ]);
});

test("text that would end the page's script is carried whole", async () => {
  const evil = "</script><!--<script> \u2028 $& end";
  const page = await openPack(
    await createMailProject({ "locales/aside.en.json": { evil } }),
    "--locale",
    "ru",
  );
  expect(await page.locator(".source").textContent()).toContain(evil);
});

test("where the browser keeps nothing, it says so and still gives the file", async () => {
  const project = await createMailProject();
  const page = await openPack(project, "--locale", "ru");
  await page.evaluate(() => {
    Storage.prototype.setItem = () => {
      throw new Error("full");
    };
  });
  await choose(page, "inbox.title");
  await page.fill("textarea", "Почта");
  expect(await page.innerText(".wide")).toContain("does not keep your progress");
  expect(project.read(await download(page, project))).toContain("Почта");
});

test("a translator may deliver in rounds, and a new pack keeps what has not landed", async () => {
  const project = await createMailProject();
  const page = await openPack(project, "--locale", "ru");
  const translate = async (key, text) => {
    await choose(page, key);
    await page.fill("textarea", text);
    await page.keyboard.press("Enter");
  };
  const deliver = async () => (await project.run("unpack", await download(page, project))).stdout;
  for (const text of ["Убрать", "Отложить", "В архив", "Сохранить"]) {
    await translate("mail.archive", text);
    expect(await deliver()).toMatch(RegExp(`"${text}"\n1 translation changed, .* 0 conflicts`));
  }

  await translate("inbox.title", "Почта");
  project.write("locales/ru.json", {
    ...JSON.parse(project.read("locales/ru.json")),
    "mail.archive": "Архив",
  });
  await project.run("pack", "--out", "job.html", "--locale", "ru");
  await page.reload();
  expect(await deliver()).toMatch(
    /^changed +ru "inbox.title".*"Почта"\n1 translation changed, .* 0 conflicts/,
  );
});
