import { expect, test } from "vitest";
import { eventually, useBrowser } from "../support/browser.ts";
import { createProject } from "../support/cli.ts";
import { createMailProject, startEditor, violationsIn } from "../support/editor.ts";

const open = useBrowser();

const openEditor = async (project, locale = "ru", options) => {
  const editor = await startEditor(project, "--locale", locale);
  const page = await open(editor.url, options);
  await page.waitForSelector("textarea:focus");
  return Object.assign(page, { editor });
};

const russian = (project) => JSON.parse(project.read("locales/ru.json"));
const keysIn = (page) => page.locator("[role=option] .key").allInnerTexts();
const choose = (page, key) => page.getByRole("option", { name: key }).first().click();
const press = (page, name) => page.getByRole("button", { name }).click();

test("a plural is typed form by form, with the keyboard alone, and saved as ICU", async () => {
  const project = await createMailProject();
  const page = await openEditor(project);
  expect(await page.locator(".form label").allInnerTexts()).toEqual([
    "one: for 1, 21, 31, 41, 51, …",
    "few: for 2, 3, 4, 22, 23, …",
    "many: for 0, 5, 6, 7, 8, …",
    "other: for 1.5, … (optional)",
  ]);
  expect(await page.innerText(".places")).toBe("Used in src/App.jsx:3");
  await page.keyboard.type("{name}, {count} письмо\n");
  expect(await page.locator(".preview .text").allInnerTexts()).toEqual(["name, 1 письмо", "name, 21 письмо"]);
  expect(await page.innerText("#faults")).toBe("Fill in every form to save this message.");
  await page.keyboard.type("{name}, # письма\n{name}, {count} писем\n\n");
  await eventually(() => russian(project)["inbox.count"]).toBe(
    "{count, plural, one {{name}, # письмо} few {{name}, # письма} many {{name}, # писем} other {{name}, # писем}}",
  );
  expect([await page.innerText("h2"), await page.inputValue("textarea:focus")]).toEqual([
    "inbox.title",
    "Входящие",
  ]);
  await eventually(() => page.innerText("nav [aria-current=true] small")).toBe("ru · 62%");
});

test("an argument that the source lacks is saved if the calls pass it", async () => {
  const project = await createMailProject({ "src/send.js": 'i18n.t("mail.archive", { folder });' });
  const page = await openEditor(project);
  await choose(page, "mail.archive");
  await page.locator("textarea").fill("В архив {folder}");
  await page.keyboard.press("Enter");
  await eventually(() => russian(project)["mail.archive"]).toBe("В архив {folder}");
});

test("filters and search narrow the list", async () => {
  const page = await openEditor(await createMailProject());
  for (const [filter, keys] of [
    ["Missing 3", ["inbox.count", "terms", "tooltip › mail.send"]],
    ["Outdated 1", ["mail.delete"]],
    ["Faulty 1", ["mail.due"]],
    ["Draft 0", []],
  ]) {
    await press(page, filter);
    expect(await keysIn(page)).toEqual(keys);
  }
  await press(page, "All 8");
  for (const [query, keys] of [
    ["АРХИВ", ["mail.archive"]],
    ["pointer send", ["tooltip › mail.send"]],
  ]) {
    await page.getByRole("searchbox").fill(query);
    expect(await keysIn(page)).toEqual(keys);
  }
  expect(await page.innerText(".note")).toBe("Shown when the pointer rests on Send.");
});

test("an outdated text shows both sources until it is confirmed, and undo takes each save back", async () => {
  const project = await createMailProject();
  const before = project.read("locales/ru.json");
  const page = await openEditor(project);
  const outdated = async () =>
    JSON.parse((await project.run("status", "--json", "--locale", "ru")).stdout).languages[0].outdated;
  await choose(page, "mail.delete");
  expect(await page.locator("dd").allInnerTexts()).toEqual(["Delete", "Delete for good"]);
  await press(page, "Confirm");
  await eventually(outdated).toBe(0);
  await choose(page, "terms");
  await page.keyboard.type("Читайте ");
  await press(page, "Insert <link>");
  await page.keyboard.type("условия</link>");
  await page.keyboard.press("Alt+ArrowUp");
  await eventually(() => russian(project).terms).toBe("Читайте <link>условия</link>");

  await page.getByText("Saved", { exact: true }).waitFor();
  await page.keyboard.press("Control+z");
  await eventually(() => project.read("locales/ru.json")).toBe(before);
  await press(page, "Undo");
  await eventually(outdated).toBe(1);
  expect(await page.innerText("h2")).toBe("mail.delete");
});

test("an invalid text is not saved, and is kept until it is mended", async () => {
  const project = await createMailProject();
  const page = await openEditor(project);
  await choose(page, "mail.due");
  await page.fill("textarea", "До {day");
  expect(await page.innerText("#faults")).toContain("A curly bracket is out of place");
  await page.fill("textarea", "До {dya}");
  expect(await page.innerText("#faults")).toBe("It cannot be saved: it has {dya}, and the source only {day}");
  await choose(page, "inbox.title");
  await eventually(() => page.innerText(".top p")).toContain("1 message is not saved");
  await choose(page, "mail.due");
  expect([await page.inputValue("textarea"), russian(project)["mail.due"]]).toEqual([
    "До {dya}",
    "Ответьте до {день}",
  ]);
  await page.fill("textarea", "До {day}");
  expect(await page.innerText(".preview")).toMatch(/^До 14 марта 2031/);
  await page.keyboard.press("Enter");
  await eventually(() => russian(project)["mail.due"]).toBe("До {day, date, long}");
});

test("what has changed on disk meanwhile is not overwritten", async () => {
  const project = await createMailProject();
  const page = await openEditor(project);
  await choose(page, "mail.archive");
  project.write("locales/ru.json", {
    ...russian(project),
    "mail.archive": "Архивировать",
    "mail.send": "Послать",
  });
  await page.fill("textarea", "Убрать");
  await page.keyboard.press("Enter");
  await eventually(() => page.innerText(".detail")).toContain("Архивировать");
  await choose(page, "inbox.title");
  await page.fill("textarea", "Почта");
  await choose(page, "mail.archive");
  await eventually(() => russian(project)).toMatchObject({
    "inbox.title": "Почта",
    "mail.archive": "Архивировать",
    "mail.send": "Послать",
  });
  await press(page, "Save mine");
  await eventually(() => russian(project)["mail.archive"]).toBe("Убрать");
});

test("a source that has changed on disk shows once its translation is saved", async () => {
  const project = await createMailProject();
  const page = await openEditor(project);
  await choose(page, "mail.archive");
  project.write("locales/en.json", project.read("locales/en.json").replace('"Archive"', '"Put away"'));
  await page.fill("textarea", "Убрать");
  await page.keyboard.press("Control+s");
  await eventually(() => page.innerText(".detail")).toMatch(/Before\s+Archive\s+Now\s+Put away/);
});

test("Arabic is typed from the right, and a channel without a file gets one", async () => {
  const project = await createMailProject();
  const page = await openEditor(project);
  await choose(page, "tooltip");
  await press(page, "العربية");
  await eventually(() => page.getAttribute("textarea", "dir")).toBe("rtl");
  await page.fill("textarea", "أرسل الآن");
  await press(page, "Save");
  await eventually(() => project.list("locales")).toContain("tooltip.ar.yaml");
  expect(project.read("locales/tooltip.ar.yaml")).toContain("أرسل الآن");
});

test("a text that is cleared in a PO file keeps its entry", async () => {
  const project = createProject({ "locales/de.po": '#. A verb.\nmsgid "Open"\nmsgstr "Öffnen"\n' });
  const page = await openEditor(project, "de");
  await page.fill("textarea", "");
  await page.keyboard.press("Enter");
  await eventually(() => project.read("locales/de.po")).toBe('#. A verb.\nmsgid "Open"\nmsgstr ""\n');
});

test("markup in keys, texts and notes stays text", async () => {
  const evil = "<img src=x onerror=alert(1)></script>";
  const project = createProject({
    "locales/en.yaml": `# ${evil}\n"${evil}": "${evil} {a}"\n`,
    "locales/de.json": { [evil]: `${evil} {a}` },
  });
  const page = await openEditor(project, "de");
  expect([
    await page.locator("img").count(),
    await page.innerText("h2"),
    await page.innerText(".preview"),
  ]).toEqual([0, evil, `${evil} a`]);
});

test("without its server it says so, and keeps what is typed", async () => {
  const page = await openEditor(await createMailProject());
  await choose(page, "inbox.title");
  await page.editor.stop();
  await page.fill("textarea", "Почта");
  await page.keyboard.press("Control+s");
  await eventually(() => page.innerText(".wide")).toContain("does not answer");
  expect([await page.inputValue("textarea"), page.problems.splice(0).length]).toEqual(["Почта", 1]);
});

test("of 20,000 keys only those in view are in the page, and the last can be reached and saved", async () => {
  const messages = (text) =>
    Object.fromEntries(Array.from({ length: 20_000 }, (_, index) => [`key${index}`, `${text} ${index}`]));
  const project = createProject({
    "locales/en.json": messages("Text"),
    "locales/ru.json": messages("Текст"),
  });
  const page = await openEditor(project);
  await page.locator(".list").evaluate((list) => list.scrollTo(0, list.scrollHeight / 2));
  await eventually(() => keysIn(page)).toContain("key10003");
  expect(await page.locator("*").count()).toBeLessThan(400);
  for (const key of ["Escape", "End", "Enter"]) await page.keyboard.press(key);
  await page.keyboard.type("!\n");
  await eventually(() => russian(project).key19999).toContain("!");
});

test.each([
  ["ru", "en-US", 1280, "light"],
  ["ar", "de-DE", 1280, "dark"],
  ["ru", "de-DE", 360, "light"],
])(
  "%s, for a reader of %s at %i pixels in %s, is clean under axe",
  async (language, locale, width, colorScheme) => {
    const page = await openEditor(await createMailProject(), language, {
      locale,
      colorScheme,
      viewport: { width, height: 800 },
    });
    await page.keyboard.type("{count} {oops");
    expect(await violationsIn(page)).toEqual([]);
    await choose(page, "mail.delete");
    expect(await violationsIn(page)).toEqual([]);
    await page.getByRole("searchbox").fill("nothing has this");
    expect(await violationsIn(page)).toEqual([]);
    expect(
      await page.evaluate(() => [document.documentElement.scrollWidth, document.documentElement.lang]),
    ).toEqual([width, locale]);
  },
);

test("a message follows an edit of the one that it refers to, and undo brings a lost reference back", async () => {
  const texts = { app: "Acme", go: "Go to $t(app), {{name}}" };
  const project = createProject({ "locales/en.json": texts, "locales/ru.json": texts });
  const page = await openEditor(project);
  await page.fill("textarea", "Zeta");
  await page.keyboard.press("Enter");
  await eventually(() => page.inputValue("textarea")).toBe("Go to Zeta, {name}");
  expect(await page.innerText(".note")).toContain('"Zeta" comes from $t(app)');

  await page.fill("textarea", "Go away, {name}");
  await page.keyboard.press("Control+s");
  await eventually(() => page.innerText("#faults")).toContain("no longer has the reference $t(app)");
  await eventually(() => page.locator(".note").count()).toBe(0);
  expect(russian(project).go).toBe("Go away, {{name}}");
  await press(page, "Undo");
  await eventually(() => russian(project)).toEqual({ ...texts, app: "Zeta" });
});

test("the preview shows links, line breaks, lists and nested values, and sets no attribute", async () => {
  const source = '<a href="/u/{{user.id}}">{{user.name}}</a><br><b class="x">{{names, list}}</b>';
  const project = createProject({ "locales/en.json": { a: source }, "locales/de.json": {} });
  const page = await openEditor(project, "de");
  await press(page, /copy/i);
  await eventually(() => page.innerText(".preview")).toBe("user.name\nnames 1, names 2 und names 3");
  expect(await page.locator(".preview :is([href], .x)").count()).toBe(0);
  expect(await page.locator(".token").allInnerTexts()).toContain('<a href="/u/{user.id}">');
  await page.press("textarea", "Enter");
  await eventually(() => JSON.parse(project.read("locales/de.json")).a).toBe(source);
});
