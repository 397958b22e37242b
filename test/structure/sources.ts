// Reads the packages' source files. Paths are relative to `packages`, as in `core/src/index.ts`.
import { readdirSync, readFileSync } from "node:fs";
import { join, posix, sep } from "node:path";
import ts from "typescript";
import { ROOT } from "../support/docs.ts";

const FOLDER = join(ROOT, "packages");

/** The names of the packages. */
export const PACKAGES = readdirSync(FOLDER);

/** The text of a file. */
export const read = (path) => readFileSync(join(FOLDER, path), "utf8");

/** The TypeScript files of a package, without its tests. */
export const sourcesOf = (name) =>
  readdirSync(join(FOLDER, name, "src"), { recursive: true })
    .filter((path) => /(?<!\.test)\.tsx?$/.test(path))
    .map((path) => `${name}/src/${path.replaceAll(sep, "/")}`)
    .sort();

/** The files that a package offers in the `exports` of its package.json. */
export const entriesOf = (name) => {
  const { exports = "src/index.ts" } = JSON.parse(read(`${name}/package.json`));
  const paths = typeof exports === "string" ? [exports] : Object.values(exports);
  return paths.map((path) => posix.join(name, path));
};

/** What a piece of code imports or re-exports, as it is spelled there. Type-only and dynamic imports count. */
export const importsIn = (code) =>
  ts.preProcessFile(code).importedFiles.map(({ fileName }) => fileName.replace(/\?.*/, ""));

/** The path that a relative import in a file leads to. */
export const resolveImport = (file, target) => posix.join(posix.dirname(file), target);

/** For each source file of a package, the files that it imports by a relative path. */
export const importGraphOf = (name) =>
  new Map(
    sourcesOf(name).map((file) => {
      const targets = importsIn(read(file)).filter((target) => target.startsWith("."));
      return [file, targets.map((target) => resolveImport(file, target))];
    }),
  );

const declaresType = (node) =>
  ts.isTypeAliasDeclaration(node) || ts.isInterfaceDeclaration(node) || ts.isClassDeclaration(node);

/** `declare global` and `declare module "name"` add to types that are declared elsewhere. */
const isAugmentation = (node) => ts.isModuleDeclaration(node) && !(node.flags & ts.NodeFlags.Namespace);

/** The names of the types, interfaces and classes that a piece of code declares, exported or not. */
export const typeNamesIn = (code) => {
  const names = [];
  const visit = (node) => {
    if (isAugmentation(node)) return;
    if (declaresType(node) && node.name) names.push(node.name.text);
    ts.forEachChild(node, visit);
  };
  visit(ts.createSourceFile("code.ts", code, ts.ScriptTarget.Latest));
  return names;
};
