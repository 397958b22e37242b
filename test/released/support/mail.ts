// The project of the tests in `tools`. The translations are model-written.
import { createProject } from "./project.ts";

const FILES = {
  "settings.json": { version: 1, ignore: ["broken*"] },
  "words/broken.fr.json": "{",
  "words/common.de.json": { greeting: "Hallo %{name}", old: "Alt", send: "Senden" },
  "words/common.en.json": { greeting: "Hello %{name}", old: "Old", send: "Send" },
  "words/common.fr.json": { old: "Ancien" },
  "words/tooltip.de.json": { send: "Post senden" },
  "words/tooltip.en.json": { send: "Send mail" },
  "src/app.js": [
    'import { i18n } from "./i18n.js";',
    'i18n.t("greeting", { name: "Zara" });',
    'i18n.t("send");',
    'i18n.t("send", undefined, { channel: "tooltip" });',
    "",
  ].join("\n"),
};

/** The flags that every command takes. `convert` takes its folder as an argument. */
export const SETTINGS = [
  "--config",
  "settings.json",
  "--source-locale",
  "de",
  "--default-channel",
  "common",
  "--syntax",
  "rails",
];

/** `SETTINGS` and the folder. */
export const FLAGS = ["--dir", "words", ...SETTINGS];

/** A project that is misread without `FLAGS`, so that each test of a command also tests those. */
export const createMail = (files, env) => {
  const project = createProject({ ...FILES, ...files }, env);
  return {
    ...project,
    run: (...args) => project.run(...args, ...FLAGS),
    succeed: (...args) => project.succeed(...args, ...FLAGS),
    start: (...args) => project.start(...args, ...FLAGS),
    /** The same project, with commands that get no further flags. */
    bare: project,
    /** Rewords the source of `send` in both channels, which makes its translations outdated. */
    async reword() {
      await project.succeed("status", ...FLAGS);
      project.write("words/common.de.json", { ...FILES["words/common.de.json"], send: "Jetzt senden" });
      project.write("words/tooltip.de.json", { send: "Post jetzt senden" });
    },
  };
};
