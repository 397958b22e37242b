// Reads a page of the docs as the steps that a reader takes.
import { mkdir, writeFile } from "node:fs/promises";
import { dirname, join } from "node:path";
import { page } from "../support/docs.ts";

/** The pages whose samples belong together, and are tested by following the page. */
export const FOLLOWED_PAGES = [
  "start-react",
  "start-vue",
  "start-lit",
  "start-next",
  "start-nuxt",
  "testing",
].map((name) => `docs/${name}.md`);

/**
 * A page's blocks, in order. Each line of `sh` is a `{ command }`. Any other block is a `{ file, code }`, and the
 * sentence before it must end with the file's path and a colon. `section` is the heading that a step is under.
 */
export const stepsOf = (path) => {
  const text = page(path);
  return [...text.matchAll(/^```(\w*)\n([^]*?)^```$/gm)].flatMap(({ 1: language, 2: code, index }) => {
    const before = text.slice(0, index);
    const section = before.match(/(?<=^#+ ).+/gm).at(-1);
    const lines = code.trim().split("\n");
    if (language === "sh") return lines.map((command) => ({ section, command }));
    const file = /`([\w./[\]-]+)`:\s+$/.exec(before)?.[1];
    if (!file) throw new Error(`${path} does not say where this goes:\n${code}`);
    return { section, file, code };
  });
};

/** Writes a step's file into an app. */
export const writeStep = async (app, { file, code }) => {
  await mkdir(dirname(join(app, file)), { recursive: true });
  await writeFile(join(app, file), code);
};
