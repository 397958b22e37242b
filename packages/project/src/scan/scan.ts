import { readFileSync } from "node:fs";
import { extname, join } from "node:path";
import { createSource, type TextSource } from "@verbind/formats/internal";
import { glob } from "tinyglobby";
import type { Project } from "../model/project.ts";
import { isWithin } from "../support/display-path.ts";
import { HEADER, isPackPage } from "../support/generated.ts";
import { scanDialects } from "./dialects/dialects.ts";
import { scanMarkup } from "./markup.ts";
import { parseScript, scanScript } from "./script.ts";
import type { ScanFailure } from "./text-files.ts";
import type { FormatNames, Usage, UsageSink } from "./usage.ts";

/** What a scan of the code has found. */
export interface Scan {
  usages: Usage[];
  /** The formats of each store that the code creates. */
  storeFormats: FormatNames[];
  /** The files that do not parse. */
  failures: ScanFailure[];
  /** By file. */
  sources: Map<string, TextSource>;
  /** All that stands between quotes in the code, where a key that is passed around comes from. */
  quoted(): Set<string>;
}

const CODE = "**/*.{js,jsx,mjs,cjs,ts,tsx,mts,cts,vue,html,htm}";

const NO_CODE = [
  "**/{node_modules,dist,coverage,storybook-static}/**",
  "{build,out}/**",
  "**/*.d.{ts,mts}",
  "**/*.min.js",
  "**/*.{test,spec}.*",
  "**/__tests__/**",
];

/** Translations that lie outside the project are not its code's, unless the config says so. */
const codeFiles = async ({ config, folders }: Project): Promise<string[]> => {
  const { root, code: { include, exclude = [] } = {} } = config;
  if (!include && !config.file && folders.every(({ path }) => !isWithin(root, path))) return [];
  const paths = await glob([...(include ?? [CODE])], {
    cwd: root,
    ignore: [...(include ? NO_CODE.slice(0, 1) : NO_CODE), ...exclude],
  });
  return paths.filter((path) => /\.([cm]?[jt]s|[jt]sx|vue|html?)$/.test(path)).sort();
};

const failureOf = (file: string, error: unknown, source?: TextSource): ScanFailure => {
  const { message, pos = 0 } = error as Error & { pos?: number };
  return { file, line: source?.lineAt(pos) ?? 1, message: message.replace(/ \(\d+:\d+\)$/, "") };
};

const readCode = async (project: Project): Promise<Pick<Scan, "sources" | "failures">> => {
  const sources = new Map<string, TextSource>();
  const failures: ScanFailure[] = [];
  for (const file of await codeFiles(project)) {
    try {
      const source = createSource(readFileSync(join(project.config.root, file)));
      if (!source.text.startsWith(HEADER) && !isPackPage(source.text)) sources.set(file, source);
    } catch (error) {
      failures.push(failureOf(file, error));
    }
  }
  return { sources, failures };
};

const quotedIn = ({ text }: TextSource): string[] =>
  [...text.matchAll(/(?=(["'`])((?:(?!\1).){1,300})\1)/g)].map((match) => match[2]!);

/** Finds the uses of keys in a project's code. */
export const scanCode = async (project: Project): Promise<Scan> => {
  const { sources, failures } = await readCode(project);
  const usages: Usage[] = [];
  const storeFormats: FormatNames[] = [];
  const functions = new Map(Object.entries(project.config.code?.functions ?? {}));
  const dialects = scanDialects(project, [...sources.values()]);

  for (const [file, source] of sources) {
    const sink: UsageSink = {
      source: source.text,
      functions,
      add: (offset, usage) => usages.push({ ...usage, file, line: source.lineAt(offset), offset }),
      addStore: (formats) => storeFormats.push(formats),
    };
    const scope = { names: new Map(), outer: undefined, functions, libraries: dialects.namesIn(sink) };
    const extension = extname(file);
    try {
      if (/vue|htm/.test(extension)) scanMarkup(sink, scope, extension === ".vue");
      else scanScript(sink, parseScript(source.text, extension), scope);
    } catch (error) {
      failures.push(failureOf(file, error, source));
    }
  }
  dialects.addUsages();
  usages.sort((a, b) => (a.file < b.file ? -1 : +(a.file > b.file)));
  const quoted = (): Set<string> => new Set([...sources.values()].flatMap(quotedIn));
  return { usages, storeFormats, failures, sources, quoted };
};
