import { readFileSync } from "node:fs";
import { extname, join } from "node:path";
import { createSource, type TextSource } from "@verbind/formats/internal";
import { glob } from "tinyglobby";
import type { Project } from "../model/project.ts";
import { isWithin } from "../support/display-path.ts";
import { HEADER, isPackPage } from "../support/generated.ts";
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

/** Finds the uses of keys in a project's code. Translations that lie outside the project are not its code's, unless the config says so. */
export const scanCode = async ({ config, folders }: Project): Promise<Scan> => {
  const { root, code: { include, exclude = [], functions = {} } = {} } = config;
  const isForeign = !include && !config.file && folders.every(({ path }) => !isWithin(root, path));
  const paths = isForeign
    ? []
    : await glob([...(include ?? [CODE])], {
        cwd: root,
        ignore: [...(include ? NO_CODE.slice(0, 1) : NO_CODE), ...exclude],
      });
  const scan: Scan = {
    usages: [],
    storeFormats: [],
    failures: [],
    sources: new Map(),
    quoted: () =>
      new Set(
        [...scan.sources.values()].flatMap(({ text }) =>
          [...text.matchAll(/(?=(["'`])((?:(?!\1).){1,300})\1)/g)].map((match) => match[2]!),
        ),
      ),
  };
  const names = new Map(Object.entries(functions));

  for (const file of paths.filter((path) => /\.([cm]?[jt]s|[jt]sx|vue|html?)$/.test(path)).sort()) {
    let lineAt = (_offset: number): number => 1;
    try {
      const source = createSource(readFileSync(join(root, file)));
      if (source.text.startsWith(HEADER) || isPackPage(source.text)) continue;
      lineAt = source.lineAt;
      scan.sources.set(file, source);
      const sink: UsageSink = {
        source: source.text,
        functions: names,
        add: (offset, usage) => scan.usages.push({ ...usage, file, line: lineAt(offset), offset }),
        addStore: (formats) => scan.storeFormats.push(formats),
      };
      const scope = { names: new Map(), outer: undefined, functions: names };
      const extension = extname(file);
      if (/vue|htm/.test(extension)) scanMarkup(sink, scope, extension === ".vue");
      else scanScript(sink, parseScript(source.text, extension), scope);
    } catch (error) {
      const { message, pos = 0 } = error as Error & { pos?: number };
      scan.failures.push({ file, line: lineAt(pos), message: message.replace(/ \(\d+:\d+\)$/, "") });
    }
  }
  return scan;
};
