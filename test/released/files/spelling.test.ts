// Version 0.1.0 stored dotted names, lists and HTML tags in another ICU spelling than later releases read.
import { cpSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { describe, expect, test } from "vitest";
import { restoreStorage, useBrowser } from "../support/browser.ts";
import { createProject, openWork, waitFor } from "../support/project.ts";
import { RELEASES } from "../support/stored.ts";

const release = RELEASES.find(({ version }) => version === "0.1.0");
const newPage = useBrowser();

const OPEN_WORK = ["de default draft draft", "de default fresh missing", "de default stale outdated"];

const PROJECTS = [
  {
    syntax: "i18next",
    edited: "Servus, {{user.name}}",
    fresh: "{{user.name}} lädt ein {{names, list}}",
  },
  {
    syntax: "icu",
    edited: { one: 'Servus, <a href="/x"># Gast</a>', other: 'Servus, <a href="/x"># Gäste</a>' },
    fresh: expect.toSatisfy((text) => /# hosts<\/a> lädt ein/.test(text.other ?? text)),
  },
];

describe.each(PROJECTS)("the $syntax project of 0.1.0", ({ syntax, edited, fresh }) => {
  const stored = (name) => `spelling/${syntax}/${name}`;
  const german = release.json(stored("notes/locales/de.json"));
  const copyProject = () => {
    const project = createProject();
    cpSync(release.path(stored("notes")), project.root, { recursive: true });
    return project;
  };

  test("keeps its draft and its outdated text, and gets no others", async () => {
    const project = copyProject();
    expect(await openWork(project)).toEqual(OPEN_WORK);
    await project.succeed("status");
    expect(await openWork(project)).toEqual(OPEN_WORK);
  });

  test("still knows the source of every translation", async () => {
    const project = copyProject();
    project.write("locales/en.json", project.read("locales/en.json").replace(/"(,?)$/gm, '!"$1'));
    const keys = new Set(Object.keys(german).map((key) => key.replace(/_(one|other)$/, "")));
    const outdated = [...keys].map((key) => `de default ${key} outdated`);
    expect(await openWork(project)).toEqual([...outdated, "de default fresh missing"].sort());
  });

  test("is not changed by a pack that nobody has edited", async () => {
    const project = copyProject();
    await project.succeed("unpack", release.path(stored("untouched.xlf")));
    expect(project.json("locales/de.json")).toEqual(german);
    expect(await openWork(project)).toEqual(OPEN_WORK);
  });

  test.each(["job.yaml", "job.translated.json"])("takes the work in %s, also twice", async (name) => {
    const project = copyProject();
    for (const round of [1, 2]) {
      await project.succeed("unpack", release.path(stored(name)));
      expect(project.json("locales/de.json"), `round ${round}`).toEqual({ ...german, edited, fresh });
      expect(await openWork(project)).toEqual(["de default draft draft"]);
    }
  });

  test("reports a conflict with a text that has changed since packing", async () => {
    const project = copyProject();
    project.write("locales/de.json", project.read("locales/de.json").replaceAll("Hallo", "Moin"));
    const { code } = await project.run("unpack", release.path(stored("job.yaml")));
    expect([code, project.read("locales/de.json").includes("Servus")]).toEqual([1, false]);
  });

  test("keeps its marks when a key is renamed", async () => {
    const project = copyProject();
    await project.succeed("rename", "stale", "stale2");
    expect(project.json("locales/de.json").stale2).toEqual(german.stale);
    expect(await openWork(project)).toEqual(OPEN_WORK.with(2, "de default stale2 outdated"));
  });

  test("has progress that a new HTML pack takes over", async () => {
    const project = copyProject();
    await project.succeed("pack", "--locale", "de", "--out", "job.html");
    const page = await newPage();
    await page.goto(pathToFileURL(project.path("job.html")).href);
    await restoreStorage(page, release.json(stored("pack-progress.json")));
    await page.reload();
    await page.getByRole("option", { name: "Thanks" }).first().click();
    await waitFor(async () => expect(await page.locator("textarea").first().inputValue()).toContain("Merci"));
    await page.getByRole("option", { name: "edited" }).first().click();

    const started = page.waitForEvent("download");
    await page.getByRole("button", { name: /download/i }).click();
    const download = await started;
    await download.saveAs(project.path("answers.json"));
    await project.succeed("unpack", "answers.json");
    const { draft, ...others } = project.json("locales/de.json");
    expect({ ...others, draft: german.draft }).toEqual({ ...german, edited, fresh });
    expect(JSON.stringify(draft)).toMatch(/Merci(,<br><a| to {{names, list}} and {{user.name}})/);
    expect(await openWork(project)).toEqual([]);
  });
});
