import { spawn } from "node:child_process";
import { localesNamed, openProject, ProjectError, updateStatus } from "@verbind/project/internal";
import type { Command } from "commander";
import { type ProjectFlags, settingsIn, withProject } from "../options.ts";

interface EditFlags extends ProjectFlags {
  port: string;
  locale?: string;
  open?: boolean;
}

const OPENERS: Record<string, string[]> = {
  darwin: ["open"],
  win32: ["rundll32", "url.dll,FileProtocolHandler"],
};

const openBrowser = (url: string): void => {
  const { BROWSER: chosen } = process.env;
  const [file, ...args] = chosen ? [chosen] : (OPENERS[process.platform] ?? ["xdg-open"]);
  spawn(file!, [...args, url], { stdio: "ignore", detached: true })
    .on("error", () => console.error("No browser could be started; open the address yourself."))
    .unref();
};

/** Adds the command `verbind edit`. */
export const addEdit = (program: Command): Command =>
  withProject(
    program
      .command("edit")
      .summary("translate in a web page that saves to the files")
      .option("--locale <locale>", "the language to begin with")
      .option("--port <number>", "the port on 127.0.0.1; 0 is any free one", "0")
      .option("--open", "open the page in a browser, which is the default in a terminal")
      .option("--no-open", "only print the address"),
  ).action(async (flags: EditFlags) => {
    if (!/^\d+$/.test(flags.port) || Number(flags.port) > 65_535)
      throw new ProjectError(`--port takes a number up to 65535, not "${flags.port}".`);
    const project = await openProject(settingsIn(flags));
    const hash = flags.locale ? `#${localesNamed(project, [flags.locale])[0]}` : "";
    await updateStatus(project);
    const { serveEditor } = await import("@verbind/editor");
    const url = (await serveEditor(project.config, Number(flags.port))) + hash;
    console.log(`The editor is at ${url}\nIt saves to the translation files. Ctrl+C ends it.`);
    if (flags.open ?? process.stdout.isTTY) openBrowser(url);
  });
