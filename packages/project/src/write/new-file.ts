import { existsSync } from "node:fs";
import { isAbsolute, join, resolve } from "node:path";
import {
  containerFor,
  extensionOf,
  type LocatedFile,
  type MessageEdit,
  type MessageSheet,
  parseFile,
  readPaths,
  toBytes,
} from "@verbind/formats/internal";
import { signatureOf } from "../message/signature.ts";
import type { Folder } from "../model/folders.ts";
import { baseOf, sheetsInLayer } from "../model/overlays.ts";
import { messageAt, type Project } from "../model/project.ts";
import { latestFileIn } from "../model/stale.ts";
import { displayPath } from "../support/display-path.ts";
import { channelPaths, type KnownPath, translationPaths } from "./new-path.ts";

const CARRIAGE_RETURN = 13;

/** The table that has a column for each locale of a channel, and gets one more for a new locale. */
export const sharedTable = (project: Project, channel: string, overlay?: Folder): LocatedFile | undefined =>
  sheetsInLayer(project, overlay).find(
    (sheet) => sheet.channel === channel && sheet.file.document!.takesTables && !sheet.file.reading.locale,
  )?.file;

/** Where a channel has a `.stringsdict`, plurals go there, and other texts go to the `.strings` file beside it. */
export const extensionFor = (
  project: Project,
  { channel, key, message }: MessageEdit,
): string | undefined => {
  const { assembly, sourceLocale } = project;
  const has = (extension: string): boolean =>
    assembly.sheets.some((sheet) => sheet.channel === channel && extensionOf(sheet.file.path) === extension);
  if (!has(".stringsdict") || !has(".strings")) return undefined;
  const source = messageAt(project, { locale: sourceLocale, channel, key });
  return [message, source].some((text = "") => signatureOf(text)?.plurals.length)
    ? ".stringsdict"
    : ".strings";
};

/** What a new file begins with: the shape and the line ends of its model, and no text. */
const blankLike = (
  model: LocatedFile | undefined,
  path: string,
  project: Project,
  locale: string,
): Uint8Array => {
  const { config, sourceLocale } = project;
  // These extensions stand for several formats, so even a new file of the source locale needs its model.
  const isAmbiguous = /\.(xml|xaml|strings)$/i.test(path) && !model?.document?.quotesSource;
  const isAlike =
    (locale !== sourceLocale || isAmbiguous) &&
    extensionOf(model?.path ?? "").replace(".pot", ".po") === extensionOf(path);
  const likeModel = isAlike ? model?.document?.sibling?.(locale) : undefined;
  const blank = likeModel ?? containerFor(path, config)?.blank?.({ locale, sourceLocale, path }) ?? "";
  const needsCrLf = typeof blank === "string" && model?.bytes.includes(CARRIAGE_RETURN);
  return toBytes(needsCrLf ? blank.replace(/\r?\n/g, "\r\n") : blank);
};

/** The channel's file that is the best model for another: above all a writable one, then one with a locale in its path. */
const bestFileOf = (sheets: MessageSheet[], channel: string, extension = ""): LocatedFile | undefined => {
  const files = sheets
    .filter((sheet) => sheet.channel === channel && sheet.file.path.toLowerCase().endsWith(extension))
    .map(({ file }) => file);
  const writable = files.filter(({ document }) => document?.edit);
  const choices = writable.length ? writable : files;
  return choices.find(({ reading }) => reading.locale) ?? choices[0];
};

/** A channel may come from code, and must not lead out of the folder. */
const isSafeName = (name: string): boolean => !/(^|\/)\.|[\\:]|^\//.test(name);

/** A file for a locale and channel that have none, named and shaped like the project's others. It is not written yet. */
export const newFile = (
  project: Project,
  locale: string,
  channel: string,
  extension?: string,
  overlay?: Folder,
): LocatedFile | undefined => {
  const { config, assembly, sourceLocale } = project;
  const sheets = sheetsInLayer(project, overlay);
  const sibling = bestFileOf(sheets, channel, extension);
  const model = sibling ?? sheets.find((sheet) => sheet.locale === locale)?.file;

  const within = (folder: string, { path }: LocatedFile): string =>
    displayPath(folder, resolve(config.root, path));
  const { path: folder } =
    overlay ?? baseOf(project).folders.findLast(({ path }) => !model || !isAbsolute(within(path, model)))!;
  const knownOf = (file: LocatedFile): KnownPath => ({
    path: within(folder, file),
    locale: file.reading.locale,
  });
  const known = assembly.files.map(knownOf).filter(({ path }) => !isAbsolute(path));
  const name = model?.rootChannel ? channel.slice(model.rootChannel.length + 1) || "default" : channel;

  // Each path that the file may have, with the channel that the path must be read as.
  const candidates: { path: string; wanted: string | undefined }[] = [];
  if (sibling && (locale !== sourceLocale || extension)) {
    for (const path of translationPaths(knownOf(sibling), locale, known, config))
      candidates.push({ path, wanted: sibling.reading.channel });
  }
  if (isSafeName(name)) {
    for (const path of channelPaths(model && knownOf(model), locale, name, { ...config, sourceLocale }))
      candidates.push({ path, wanted: name });
  }

  for (const { path: inner, wanted } of candidates) {
    const reading = readPaths([...known.map(({ path }) => path), inner], config).at(-1)!;
    const isRight = (reading.locale ?? sourceLocale) === locale && reading.channel === wanted;
    if (!isRight || existsSync(join(folder, inner))) continue;
    const path = displayPath(config.root, join(folder, inner));
    const dated = extensionOf(path) === ".po" ? latestFileIn(project, channel) : undefined;
    const blank = blankLike(dated ?? model, path, project, locale);
    const file = parseFile(path, blank, containerFor(path, config), reading.locale, reading.spelling);
    // Without text, plain XML with the root `<resources>` would be taken for Android's.
    if (
      sibling &&
      file.document &&
      file.document.leaning !== sibling.document!.leaning &&
      /\.xml$/i.test(path)
    )
      return undefined;
    if (file.document)
      return { ...file, reading, rootChannel: model?.rootChannel, isOverlay: overlay?.isOverlay };
  }
  return undefined;
};
