import { spawnSync } from "node:child_process";
import { openProject, saveTranslations } from "../../packages/project/src/internal.ts";

/** Whether a command is installed. Tests that need one skip without it, and `.ci/run` installs them. */
export const hasTool = (command: string): boolean => !spawnSync(command, ["--version"]).error;

const run = (command: string, args: string[], cwd: string) =>
  spawnSync(command, args, { cwd, encoding: "utf8", env: { ...process.env, LC_ALL: "C" } });

/** What a command prints if it fails, and else nothing. */
const complaints = (command: string, args: string[], cwd: string): string => {
  const { status, stderr } = run(command, args, cwd);
  return status === 0 ? "" : stderr || `${command} failed`;
};

/** The value of an XPath expression in a file. */
const xpath = (expression: string, path: string, cwd: string): string =>
  run("xmllint", ["--xpath", expression, path], cwd).stdout;

/** XLIFF's schemas want the id of each unit to be unique in its file. That of 2.0 also wants it to be an NMTOKEN. */
const xliffComplaints = (path: string, cwd: string): string => {
  const idsOf = (name: string): string[] =>
    [...xpath(`//*[local-name()="${name}"]/@id`, path, cwd).matchAll(/id="([^"]*)"/g)].map(([, id]) => id);
  const malformed = complaints("xmllint", ["--noout", path], cwd);
  const ids = idsOf("unit");
  const all = [...ids, ...idsOf("trans-unit")].sort();
  const repeated = all.filter((id, index) => id === all[index - 1]).map((id) => `${id} is repeated`);
  const rules = "<!ELEMENT u (u*)><!ATTLIST u id NMTOKEN #IMPLIED>";
  const input = `<!DOCTYPE u [${rules}]><u>${ids.map((id) => `<u id="${id}"/>`).join("")}</u>`;
  const { stderr } = spawnSync("xmllint", ["--noout", "--valid", "-"], { input, encoding: "utf8" });
  return malformed + repeated.join("\n") + stderr;
};

/** For each tool, what it has against a file of its format in the folder `cwd`. */
export const COMPLAINTS = {
  msgfmt: (path: string, cwd: string) => complaints("msgfmt", ["-c", "-o", "checked.out", path], cwd),
  aapt2: (path: string, cwd: string) => complaints("aapt2", ["compile", "-o", ".", path], cwd),
  xmllint: xliffComplaints,
};

/** The project whose translations are in the folder `locales` of `root`. */
export const projectIn = (root: string) => openProject({ root, dir: "locales" });

/** Saves drafts by key in a locale, as `verbind translate` does. */
export const saveDrafts = (
  project,
  locale: string,
  messages: Record<string, string>,
  channel = project.channels[0],
) => {
  const sources = project.catalogOf(project.sourceLocale, channel).messages;
  const changes = Object.entries(messages).map(([key, message]) => ({
    locale,
    channel,
    key,
    message,
    source: sources[key],
    isDraft: true,
  }));
  return saveTranslations(project, changes);
};
