// In Tlumach, a text such as `@terms.txt` stands for the content of that file, and a config file lists a set's files.
import { createProblem } from "../model/problems.ts";
import type { Problem, Settings } from "../model/types.ts";
import type { TextUnit } from "../model/units.ts";
import { createSource } from "../text/source.ts";
import type { LocatedFile } from "./parse-file.ts";

const REFERENCE = /^@([^\s:@][^\n:@]*\.(?:txt|md|html?))$/i;

const CONFIG_EXTENSION = /\.(json|arb|toml|resx|xml)?cfg$/i;

const CONFIG_KEY =
  /^(defaultFile(Locale)?|usingNamespace|generated(Class|Namespace)|textProcessingMode|delayedUnitsCreation|translations\..+)$/;

/** A text that names a file, and that file's path. */
interface FileReference {
  unit: TextUnit;
  text: string;
  path: string;
}

/** Whether a file is one of Tlumach's configs, by its extension or by its keys. */
const isConfig = ({ path, container, document }: LocatedFile): boolean => {
  if (!container) return CONFIG_EXTENSION.test(path);
  const units = document?.tables[0]?.units ?? [];
  return units.every(({ key }) => CONFIG_KEY.test(key)) && units.some(({ key }) => key === "defaultFile");
};

/** The path of a name that is relative to a file. */
const beside = (file: string, name: string): string => {
  const segments = file.split(/[/\\]/).slice(0, -1);
  for (const segment of name.split(/[/\\]/)) {
    if (segment === ".." && (segments.at(-1) ?? "..") !== "..") segments.pop();
    else if (segment !== ".") segments.push(segment);
  }
  return segments.join("/");
};

/** The texts of a file that name another file. */
export const fileReferencesIn = ({ path, document }: LocatedFile): FileReference[] =>
  (document?.tables ?? []).flatMap(({ units }) =>
    units
      .filter(({ text }) => typeof text === "string" && text.startsWith("@") && REFERENCE.test(text))
      .map((unit) => ({ unit, text: `${unit.text}`, path: beside(path, `${unit.text}`.slice(1)) })),
  );

const textOf = (bytes: Uint8Array | undefined): string | undefined => {
  try {
    return bytes && createSource(bytes).text;
  } catch {
    return undefined;
  }
};

/** The file with the texts that its references stand for, and with a problem for each that stays as it is. */
const withIncluded = (
  file: LocatedFile,
  references: FileReference[],
  contents: Map<string, Uint8Array>,
  { fileReferences }: Settings,
): LocatedFile => {
  const included = new Map<string, string>();
  const referenceProblems: Problem[] = [];
  for (const { unit, text, path } of references) {
    const place = { file: file.path, line: unit.line, key: unit.key };
    const content = fileReferences ? textOf(contents.get(path)) : undefined;
    if (content !== undefined) included.set(text, content);
    else if (fileReferences) {
      const message = `it refers to ${path}, which is not a text file within the folder of translations`;
      referenceProblems.push(createProblem("unknown-reference", place, message));
    } else if (fileReferences === undefined && contents.has(path)) {
      const message = `${text} is shown as it is; to show that file's text, turn on the setting fileReferences`;
      referenceProblems.push(createProblem("not-carried-over", place, message));
    }
  }
  return { ...file, included, referenceProblems };
};

/**
 * Resolves the references to files, and leaves out the files that are not catalogs: configs, and those referred to.
 * `contents` has the files of the folder by path. A reference can reach no other.
 */
export const resolveFileReferences = (
  files: LocatedFile[],
  contents: Map<string, Uint8Array>,
  settings: Settings,
): LocatedFile[] => {
  const references = new Map(files.map((file) => [file, fileReferencesIn(file)]));
  const targets = new Set([...references.values()].flat().map(({ path }) => path));
  const isTarget = ({ path, document }: LocatedFile): boolean =>
    targets.has(path) && (!!settings.fileReferences || !document);
  return [...references]
    .filter(([file]) => !isConfig(file) && !isTarget(file))
    .map(([file, own]) => (own.length ? withIncluded(file, own, contents, settings) : file));
};
