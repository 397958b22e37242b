import { existsSync } from "node:fs";
import { readFile } from "node:fs/promises";
import { dirname, join, relative, resolve } from "node:path";
import type { Problem } from "@verbind/formats";
import {
  assemble,
  containerFor,
  extensionOf,
  type LocatedFile,
  type MessageEdit,
  parseFile,
  readPaths,
  rewrite,
  type Sheet,
} from "@verbind/formats/internal";
import { writeAtomically } from "./disk.ts";
import { displayPath } from "./folders.ts";
import type { Project } from "./project.ts";

export interface Edit extends MessageEdit {
  locale: string;
}

const refusal = (file: string, { locale, channel, key }: Edit, message: string): Problem => ({
  code: "cannot-write",
  severity: "error",
  file,
  locale,
  channel,
  key,
  message: `it is not written: ${message}`,
});

/** A file for a locale and channel that have none, named like the project's others. It is on no disk yet. */
const newFile = (project: Project, { locale, channel }: Edit): LocatedFile | undefined => {
  const { config, folders, assembly, sourceLocale } = project;
  const model = [
    assembly.sheets.find((sheet) => sheet.channel === channel),
    assembly.sheets.find((sheet) => sheet.locale === locale),
  ].find(Boolean)?.file;
  const folder = folders.find((other) => other.channel === model?.rootChannel)!.path;
  const extension = extensionOf(model?.path ?? ".json").replace(
    /^\.po$/,
    locale === sourceLocale ? ".pot" : ".po",
  );
  const inner = model ? relative(folder, resolve(config.root, model.path)).replaceAll("\\", "/") : "";
  const name = model?.rootChannel ? channel.slice(model.rootChannel.length + 1) || "default" : channel;
  const base = name === "default" ? "messages" : name;
  const candidates = [
    ...(/^values|\.lproj\/|\.resx$/.test(inner) && model!.reading.locale === undefined
      ? [join(dirname(inner), base + extension)]
      : []),
    ...(extension === ".pot" ? [base + extension] : []),
    ...(/^[^/]+\//.test(inner) && model!.reading.pattern.startsWith("*/")
      ? [`${locale}/${base}${extension}`]
      : []),
    name === "default" ? locale + extension : `${name}.${locale}${extension}`,
  ];
  for (const candidate of /(^|\/)\.|[\\:]|^\//.test(name) ? [] : candidates) {
    const [reading] = readPaths([candidate]);
    const path = displayPath(config.root, join(folder, candidate));
    if (
      (reading!.locale ?? sourceLocale) !== locale ||
      reading!.channel !== name ||
      existsSync(join(folder, candidate))
    )
      continue;
    return {
      ...parseFile(path, new Uint8Array(), containerFor(path, config), reading!.locale),
      reading: reading!,
      rootChannel: model?.rootChannel,
    };
  }
  return undefined;
};

/**
 * The one way in which a project's translation files are changed. Each edit goes to the file that has its key, else to
 * that of its locale and channel. A file is written atomically, and not at all if it has changed since it was read.
 */
export const applyEdits = async (
  project: Project,
  edits: Edit[],
  isDryRun = false,
): Promise<{ paths: string[]; problems: Problem[] }> => {
  const { assembly, config } = project;
  const byFile = new Map<LocatedFile, Edit[]>();
  const created = new Map<string, LocatedFile | undefined>();
  const problems: Problem[] = [];
  const paths: string[] = [];

  const filesFor = (edit: Edit): (LocatedFile | undefined)[] => {
    const sheets = assembly.sheets.filter(
      ({ locale, channel, table }) => locale === edit.locale && channel === edit.channel && !table.isImplied,
    );
    const holders = sheets.filter(({ items }) => items.has(edit.key));
    if (edit.message === undefined) return holders.map(({ file }) => file);
    const isWritable = ({ file }: Sheet): boolean => !!file.document!.edit;
    const sheet =
      holders.at(-1) ??
      sheets.find(isWritable) ??
      sheets[0] ??
      assembly.sheets.find(({ channel, file }) => channel === edit.channel && file.document!.takesTables);
    const id = `${edit.locale} ${edit.channel}`;
    if (!sheet && !created.has(id)) created.set(id, newFile(project, edit));
    return [sheet?.file ?? created.get(id)];
  };
  for (const edit of edits) {
    for (const file of filesFor(edit)) {
      if (file) (byFile.get(file) ?? byFile.set(file, []).get(file)!).push(edit);
      else
        problems.push(
          refusal(
            displayPath(config.root, project.folders[0]!.path),
            edit,
            `there is no file for ${edit.locale} in the channel "${edit.channel}"; make one`,
          ),
        );
    }
  }

  const added = [...created.values()].filter((file) => !!file);
  const whole = added.length
    ? assemble([...assembly.files, ...added], { ...assembly.settings, sourceLocale: project.sourceLocale })
    : assembly;
  for (const [file, own] of byFile) {
    const result = rewrite(whole, file, own);
    const absolute = resolve(config.root, file.path);
    for (const problem of result.problems) problems.push(problem);
    if (result.bytes === file.bytes) continue;
    if (!(await readFile(absolute).catch(() => Buffer.alloc(0))).equals(file.bytes)) {
      for (const edit of own)
        problems.push(refusal(file.path, edit, "the file has changed since it was read"));
      continue;
    }
    if (!isDryRun) await writeAtomically(absolute, result.bytes);
    paths.push(file.path);
  }
  return { paths, problems };
};
