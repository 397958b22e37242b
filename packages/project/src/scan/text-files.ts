// Finds every text file that may name a key, whatever its language, and whether or not the scan can parse it.
import { closeSync, existsSync, fstatSync, openSync, readFileSync, readSync } from "node:fs";
import { join } from "node:path";
import { createSource, MAX_BYTES } from "@verbind/formats/internal";
import { glob } from "tinyglobby";
import type { Project } from "../model/project.ts";
import { displayPath } from "../support/display-path.ts";
import { HEADER, isPackPage } from "../support/generated.ts";

/** A file that could not be read or parsed, and so may use any key. */
export interface ScanFailure {
  file: string;
  line: number;
  message: string;
}

/** The text files of a project, by path, and the files that could not be read. */
export interface TextFiles {
  texts: Map<string, string>;
  unread: ScanFailure[];
}

/** Files that only tools write, wherever they are, and Verbind's own. */
const TOOL_FILES = [
  "**/{node_modules,__pycache__}/**",
  "**/.{git,hg,svn,yarn,pnpm-store,venv,gradle,idea,dart_tool,cache,parcel-cache,turbo,vite}/**",
  "**/.{next,nuxt,output,svelte-kit,astro,angular,docusaurus,vercel,netlify}/**",
  "**/{package-lock.json,pnpm-lock.yaml,*.lock,*.tsbuildinfo,*.min.js,*.js.map,*.css.map}",
  "**/verbind.{config.*,status.json,*.status.json}",
];

/** These names mean a build's output only at the top of a package. `src/routes/coverage` is a page. */
const OUTPUT_FOLDER = /(?<=^|\/)(?:dist|build|out|coverage|storybook-static)\//g;

const isBuildOutput = (root: string, file: string): boolean =>
  [...file.matchAll(OUTPUT_FOLDER)].some(
    ({ index }) => index === 0 || existsSync(join(root, file.slice(0, index), "package.json")),
  );

/** As for Git, a file is binary if it has a zero byte this near its start. */
const HEAD_BYTES = 8000;

const isBinary = (head: Buffer): boolean => {
  const isUtf16 = ["fffe", "feff"].includes(head.toString("hex", 0, 2));
  return !isUtf16 && head.includes(0);
};

/** The text of a file, or nothing if it is binary. It throws if the file cannot be read. */
const readText = (path: string): string | undefined => {
  const descriptor = openSync(path, "r");
  try {
    const head = Buffer.alloc(HEAD_BYTES);
    const length = readSync(descriptor, head, 0, HEAD_BYTES, 0);
    if (isBinary(head.subarray(0, length))) return undefined;
    if (fstatSync(descriptor).size > MAX_BYTES) throw new Error("it is too large to search");
    return createSource(readFileSync(descriptor)).text;
  } finally {
    closeSync(descriptor);
  }
};

const PACK_EXTENSION = /\.(csv|tsv|po|xlf|xliff|ya?ml)$/i;

/** The stamp that each row of a pack has. */
const PACK_STAMP = /\bv1\.[\da-z]{4,7}\.[\da-z]{4,7}\.[\w-]+:[\da-z]{4,7}\b/;

/** Whether Verbind has written a text: a module, its types, a pack or the answers to one. */
const isGeneratedText = (file: string, text: string): boolean =>
  text.startsWith(HEADER) ||
  isPackPage(text) ||
  /^\s*\{\s*"format":\s*"verbind-answers"/.test(text) ||
  (PACK_EXTENSION.test(file) && PACK_STAMP.test(text));

/** A file in the folder of translations that has been given no locale may be the app's data, so it is no catalog. */
const catalogPaths = ({ assembly }: Project): string[] => [
  ...assembly.sheets.map(({ file }) => file.path),
  ...assembly.files.filter(({ reading }) => reading.locale).map(({ path }) => path),
];

/** Reads the project's text files, except for catalogs, generated files and those in `known`. */
export const readTextFiles = async (project: Project, known: Iterable<string>): Promise<TextFiles> => {
  const { root, file: configFile, code: { exclude = [] } = {} } = project.config;
  const skipped = new Set([...known, ...catalogPaths(project)]);
  if (configFile) skipped.add(displayPath(root, configFile));
  const paths = await glob("**", { cwd: root, dot: true, ignore: TOOL_FILES });

  const texts = new Map<string, string>();
  const unread: ScanFailure[] = [];
  for (const file of paths.sort()) {
    if (skipped.has(file) || isBuildOutput(root, file)) continue;
    try {
      const text = readText(join(root, file));
      if (text && !isGeneratedText(file, text)) texts.set(file, text);
    } catch (error) {
      const { code, message } = error as NodeJS.ErrnoException;
      unread.push({ file, line: 1, message: code ? `it cannot be opened (${code})` : message });
    }
  }
  if (!unread.length || !exclude.length) return { texts, unread };
  const excluded = new Set(await glob([...exclude], { cwd: root, dot: true, ignore: TOOL_FILES }));
  return { texts, unread: unread.filter(({ file }) => !excluded.has(file)) };
};
