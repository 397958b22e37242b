// Tells which files of an app reach the browser, from its "use client" directives and its imports.
import { posix } from "node:path";
import { indexBy } from "../support/maps.ts";

/** The code of a project, by the path of each file. */
type Code = Map<string, { text: string }>;

const COMMENT = /\/\/.*|\/\*[^]*?\*\//g;

/** The directives at the top of a file, such as `"use strict"; "use client";`. */
const PROLOGUE = /^(\s*(["'])use [\w :]+\2;?)*/;

const hasDirective = (text: string, directive: string): boolean =>
  text.includes(directive) && PROLOGUE.exec(text.replace(COMMENT, ""))![0].includes(directive);

const TYPE_IMPORT = /\b(import|export)\s+type\s[^;"'=]*["'][^"']*["']/g;

/** What follows `from`, `import` or `require`. Of `` import(`./tabs/${name}`) ``, that is the known start and a `$`. */
const SPECIFIER = /\b(?:from|import|require)\s*\(?\s*(?:\/\*[^]*?\*\/\s*)?["'`]([^"'`\n{]+)/g;

const specifiersIn = (text: string): string[] =>
  [...text.replace(TYPE_IMPORT, "").matchAll(SPECIFIER)].map((match) => match[1]!);

/** A path as an import names it. */
const moduleNameOf = (path: string): string =>
  path.replace(/\.[cm]?[jt]sx?$/, "").replace(/(^|\/)index$|\/$/, "") || ".";

/** The path, and each end of it: `a/b/c`, `b/c` and `c`. */
const endsOf = (path: string): string[] =>
  path.split("/").map((_, index, parts) => parts.slice(index).join("/"));

/**
 * Returns a function that gives the files to which an import may lead. An alias may be defined in several configs, so
 * none is read: `@/ui/button` means every file whose path ends in `ui/button`.
 */
const importResolver = (files: string[]): ((importer: string, specifier: string) => string[]) => {
  const byName = indexBy(files, (file) => [moduleNameOf(file)]);
  const byEnd = indexBy(files, (file) => endsOf(moduleNameOf(file)));
  return (importer, specifier) => {
    const isRelative = specifier.startsWith(".");
    const path = isRelative
      ? posix.join(posix.dirname(importer), specifier)
      : specifier.replace(/^[@~#$]([^/]*\/)?/, "");
    if (!path.endsWith("$")) return (isRelative ? byName : byEnd).get(moduleNameOf(path)) ?? [];
    const start = path.slice(0, -1);
    return files.filter((file) =>
      (isRelative ? [file] : endsOf(file)).some((name) => name.startsWith(start)),
    );
  };
};

const SERVER_COMPONENT_IMPORT = /^(next\/|verbind\/next$|verbind\/react\/server$)/;

/**
 * The files that may run in a browser. In an app with Server Components, those are the `"use client"` files and all
 * that they import, but for Server Actions. In any other app, all files may.
 */
export const clientFilesOf = (code: Code): Set<string> => {
  const files = [...code.keys()];
  const textOf = (file: string): string => code.get(file)!.text;
  const found = new Set(files.filter((file) => hasDirective(textOf(file), "use client")));
  const isServerFirst = (file: string): boolean =>
    specifiersIn(textOf(file)).some((specifier) => SERVER_COMPONENT_IMPORT.test(specifier));
  if (!files.some(isServerFirst)) return new Set(files);

  const resolve = importResolver(files);
  for (const file of found) {
    const imported = specifiersIn(textOf(file)).flatMap((specifier) => resolve(file, specifier));
    for (const other of imported)
      if (!found.has(other) && !hasDirective(textOf(other), "use server")) found.add(other);
  }
  return found;
};
