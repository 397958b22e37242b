// Reads the text of an app's code. Nothing here parses or runs that code.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { glob } from "tinyglobby";

/** The text of an app's scripts, by path. */
export type AppSources = Map<string, string>;

const EXTENSIONS = "{js,jsx,mjs,ts,tsx,mts,vue}";

const NOT_SOURCE = [
  "**/{node_modules,dist,coverage,storybook-static}/**",
  "{build,out,public}/**",
  "**/*.{d,min}.*",
];

const TESTS_AND_STORIES = [
  `**/{test,tests,__tests__,__mocks__,cypress,e2e}/**/*.${EXTENSIONS}`,
  `.storybook/*.${EXTENSIONS}`,
  `**/*.{test,spec,stories}.${EXTENSIONS}`,
];

const readMatches = async (root: string, patterns: string[], ignore: string[]): Promise<AppSources> => {
  const paths = await glob(patterns, { cwd: root, ignore: [...NOT_SOURCE, ...ignore] });
  const read = (path: string): string => readFileSync(join(root, path), "utf8").replaceAll("\r\n", "\n");
  return new Map(paths.sort().map((path) => [path, read(path)]));
};

/** The app's code, without its tests and stories. */
export const readSources = (root: string): Promise<AppSources> =>
  readMatches(root, [`**/*.${EXTENSIONS}`], TESTS_AND_STORIES);

/** The app's tests and stories. */
export const readTests = (root: string): Promise<AppSources> => readMatches(root, TESTS_AND_STORIES, []);

/** Whether a script imports one of these packages. */
export const importsAny = (text: string, packages: string[]): boolean =>
  RegExp(`(from|require\\()\\s*["'](${packages.join("|")})(["']|/dist/)`).test(text);

/** The names that a script imports from these packages, as the packages export them. */
export const namesImportedFrom = (text: string, packages: string[]): string[] => {
  const statement = RegExp(
    `\\bimport\\b[\\w\\s,]*{([^{}]*)}\\s*from\\s*["'](?:${packages.join("|")})["']`,
    "g",
  );
  return [...text.matchAll(statement)]
    .flatMap(([, specifiers = ""]) => specifiers.replaceAll(/\/\/.*|\/\*[^]*?\*\//g, "").split(","))
    .flatMap((specifier) => /^\s*(?:type\s+)?([\w$]+)/.exec(specifier)?.[1] ?? []);
};
