import { readFiles } from "verbind/formats";
import { describe, expect, test } from "vitest";
import { createMail, SETTINGS } from "../support/mail.ts";
import { createProject, MANIFEST, openWork, waitFor } from "../support/project.ts";

const COMMANDS = "init check extract rename compile convert status add edit pack unpack translate confirm";
const UNKNOWN_KEY = { "src/more.js": 'import { i18n } from "./i18n.js";\ni18n.t("archive");\n' };

describe.concurrent("verbind", () => {
  test.each(["--version", "-V"])("%s prints the version", async (flag) => {
    expect(await createProject().succeed(flag)).toContain(MANIFEST.version);
  });

  test.each(["--help", "-h", "help"])("%s lists the commands", async (flag) => {
    const help = await createProject().succeed(flag);
    expect(help.split(/\s+/)).toEqual(expect.arrayContaining(COMMANDS.split(" ")));
  });

  test("a wrong call exits with 2", async () => {
    expect((await createMail().run("check", "--no-such-flag")).code).toBe(2);
  });

  test("init writes its flags into the config", async () => {
    const project = createProject({ "words/common.de.json": { send: "Senden" } });
    await project.succeed("init", "--dir", "words", ...SETTINGS.slice(2));
    expect(project.json("verbind.config.json")).toMatchObject({
      dir: "words",
      sourceLocale: "de",
      defaultChannel: "common",
      syntax: "rails",
    });
  });

  test("init takes --config, and changes no file that exists", async () => {
    const project = createMail();
    const before = project.contents();
    await project.succeed("init");
    expect(project.contents()).toMatchObject(before);
  });

  test("check --json gives each problem with its place, and exits with 1 for an error", async () => {
    const { code, stdout } = await createMail(UNKNOWN_KEY).run("check", "--json");
    const problem = {
      code: "unknown-key",
      severity: "error",
      file: "src/more.js",
      line: 2,
      channel: "default",
      key: "archive",
      message: expect.any(String),
    };
    expect(code).toBe(1);
    expect(JSON.parse(stdout).problems).toContainEqual(expect.objectContaining(problem));
  });

  test("check takes --format json, --locale, --channel and --severity", async () => {
    const project = createMail({ "words/common.en.json": {}, "words/tooltip.en.json": {} });
    const flags = ["--locale", "!en", "--channel", "tool*", "--severity", "missing-translation=error"];
    const { code, stdout } = await project.run("check", "--format", "json", ...flags);
    const missing = JSON.parse(stdout).problems.filter((problem) => problem.code === "missing-translation");
    expect(code).toBe(1);
    expect(missing).toMatchObject([{ severity: "error", locale: "fr", channel: "tooltip" }]);
  });

  test("check --format github prints annotations", async () => {
    const { stdout } = await createMail(UNKNOWN_KEY).run("check", "--format", "github");
    expect(stdout).toMatch(/^::error .*file=src\/more\.js,line=2/m);
  });

  test("check --all lists every warning, and warnings exit with 0", async () => {
    const keys = [..."abcdefgh"].map((letter) => `spare_${letter}`);
    const project = createMail({
      "words/extra.de.json": Object.fromEntries(keys.map((key) => [key, "Rest"])),
    });
    const stdout = await project.succeed("check", "--format", "text", "--all");
    for (const key of keys) expect(stdout).toContain(key);
  });

  test("extract adds keys, --prune deletes the unused, and --places records usages", async () => {
    const project = createMail(UNKNOWN_KEY);
    await project.succeed("extract", "--prune", "--places");
    expect(Object.keys(project.json("words/common.de.json")).sort()).toEqual(["archive", "greeting", "send"]);
    expect(project.json("words/common.fr.json")).toEqual({});
    expect(project.read("words/verbind.status.json")).toContain("src/more.js:2");
  });

  test("rename changes the catalogs and the code of one --channel", async () => {
    const project = createMail();
    await project.succeed("rename", "send", "submit", "--channel", "tooltip");
    expect(project.json("words/tooltip.en.json")).toEqual({ submit: "Send mail" });
    expect(project.json("words/common.en.json").send).toBe("Send");
    expect(project.read("src/app.js")).toContain('t("submit", undefined');
  });

  test("compile writes a module to --out, and again with --watch", async () => {
    const project = createMail({ "package.json": { type: "module" } });
    project.install();
    await project.succeed("compile", "--out", "generated");
    const greet = () =>
      project.evaluate(`
        import { createI18n } from "verbind";
        import { options } from "./generated/index.js";
        const i18n = createI18n(options);
        await i18n.ready;
        console.log(JSON.stringify(i18n.t("greeting", { name: "Zara" })));`);
    expect(await greet()).toBe("Hallo Zara");
    expect(project.read("generated/index.d.ts")).toContain("greeting");

    project.write("words/common.de.json", { greeting: "Servus %{name}" });
    const watching = project.start("compile", "--out", "generated", "--watch");
    await waitFor(async () => expect(await greet()).toBe("Servus Zara"));
    project.write("words/common.de.json", { greeting: "Moin %{name}" });
    await waitFor(async () => expect(await greet()).toBe("Moin Zara"));
    await watching.stop();
  });

  test("convert prints one --locale and --channel of a file as ICU", async () => {
    const table =
      "key,channel,de,en\nsend,default,Senden,Send\nsend,tooltip,Senden an %{name},Send to %{name}\n";
    const { bare } = createMail({ "strings.csv": table });
    const stdout = await bare.succeed(
      "convert",
      "strings.csv",
      "--locale",
      "en",
      "--channel",
      "tooltip",
      ...SETTINGS,
    );
    expect(JSON.parse(stdout)).toEqual({ send: "Send to {name}" });
  });

  test("convert writes a folder in --to-syntax, and overwrites only with --force", async () => {
    const project = createProject({
      "words/en.json": { greeting: "Hello {name}" },
      "out/en.yaml": "mine: Mine\n",
    });
    const args = ["convert", "words", "--to", "yaml", "--out", "out", "--to-syntax", "i18next"];
    expect((await project.run(...args)).code).not.toBe(0);
    expect(project.read("out/en.yaml")).toBe("mine: Mine\n");
    await project.succeed(...args, "--force");
    expect(project.read("out/en.yaml")).toContain("Hello {{name}}");
  });

  test.each("json arb txt properties resx po xliff xliff2 android strings csv tsv xlsx".split(" "))(
    "convert takes --to %s",
    async (format) => {
      const project = createProject({
        "words/en.json": { send: "Send" },
        "words/de.json": { send: "Senden" },
      });
      await project.succeed("convert", "words", "--to", format, "--out", "out");
      const { catalogs } = readFiles(project.filesIn("out"));
      expect(Object.values(catalogs.find(({ locale }) => locale === "de").messages)).toEqual(["Senden"]);
    },
  );

  test("status --json counts the work of a --locale, and --list names it", async () => {
    const project = createMail();
    await project.reword();
    expect(JSON.parse(await project.succeed("status", "--json", "--list", "--locale", "en"))).toMatchObject({
      sourceLocale: "de",
      languages: [{ locale: "en", total: 4, translated: 2, missing: 0, outdated: 2, draft: 0, inherited: 0 }],
      keys: [
        {
          locale: "en",
          channel: "default",
          key: "send",
          state: "outdated",
          source: "Jetzt senden",
          previous: "Senden",
        },
        { channel: "tooltip", key: "send" },
      ],
    });
  });

  test("confirm accepts the translations of a --locale and --channel", async () => {
    const project = createMail();
    await project.reword();
    const before = project.contents();
    await project.succeed("confirm", "send", "--dry-run");
    expect(project.contents()).toEqual(before);
    await project.succeed("confirm", "old", "se*", "--locale", "en", "--channel", "tooltip");
    expect(await openWork(project, "--locale", "en")).toEqual(["en default send outdated"]);
  });

  test("add starts a language", async () => {
    const project = createMail();
    await project.succeed("add", "pt-BR");
    expect(project.json("words/common.pt-BR.json")).toEqual({});
    expect(project.json("words/tooltip.pt-BR.json")).toEqual({});
  });

  test("pack takes --locale, --channel, --todo and --force", async () => {
    const project = createMail({ "job.csv": "My own file\n" });
    await project.succeed(
      "pack",
      "--out",
      "job.csv",
      "--locale",
      "fr",
      "--channel",
      "default",
      "--todo",
      "--force",
    );
    const pack = project.read("job.csv");
    expect(pack).toContain("Hallo {name}");
    for (const leftOut of ["Hello", "Post senden", "Ancien"]) expect(pack).not.toContain(leftOut);
  });

  test("unpack exits with 1 for a conflict, and --force takes the pack's text", async () => {
    const project = createMail({ "job.csv": "key,fr\nold,Vieux\n" });
    expect((await project.run("unpack", "job.csv")).code).toBe(1);
    expect(project.json("words/common.fr.json").old).toBe("Ancien");
    await project.succeed("unpack", "job.csv", "--force");
    expect(project.json("words/common.fr.json").old).toBe("Vieux");
  });

  test.each(["extract --prune", "rename send submit", "status", "add es", "unpack job.csv", "translate"])(
    "%s --dry-run writes nothing",
    async (call) => {
      const project = createMail({ "job.csv": "key,fr\nsend,Envoyer\n" });
      const before = project.contents();
      await project.succeed(...call.split(" "), "--dry-run");
      expect(project.contents()).toEqual(before);
    },
  );
});
