// An overlay replaces texts for one brand, and the base folders are shared with the other brands. So whatever is made
// from an overlay's text belongs to that overlay.
import { resolve } from "node:path";
import { own } from "@verbind/core/internal";
import type { MessageSheet } from "@verbind/formats/internal";
import { isWithin } from "../support/display-path.ts";
import type { MessageRef } from "../support/refs.ts";
import type { Folder } from "./folders.ts";
import { messageAt, type Project, projectOf } from "./project.ts";

/** The folders that override others, the one that wins last. */
export const overlaysOf = ({ folders }: Project): Folder[] =>
  folders.some(({ isOverlay }) => !isOverlay) ? folders.filter(({ isOverlay }) => isOverlay) : [];

const bases = new WeakMap<Project, Project>();

/** The project without its overlays. */
export const baseOf = (project: Project): Project => {
  if (!overlaysOf(project).length) return project;
  const { config, folders, assembly, sourceLocale } = project;
  const base =
    bases.get(project) ??
    projectOf(
      { ...config, sourceLocale },
      folders.filter(({ isOverlay }) => !isOverlay),
      assembly.files.filter(({ isOverlay }) => !isOverlay),
    );
  bases.set(project, base);
  return base;
};

/** The overlay that a file is in, if any. */
export const overlayAround = (project: Project, file: string): Folder | undefined =>
  overlaysOf(project).findLast(({ path }) => isWithin(path, resolve(project.config.root, file)));

/** Whether a file is in this overlay, or else in a base folder. */
export const isInLayer = (project: Project, file: string, overlay: Folder | undefined): boolean =>
  overlayAround(project, file) === overlay;

/** The sheets of one overlay, or else those of the base folders. */
export const sheetsInLayer = (project: Project, overlay: Folder | undefined): MessageSheet[] =>
  project.assembly.sheets.filter(({ file }) => isInLayer(project, file.path, overlay));

/** The overlay whose file has the message that is in use. */
const overlayWith = (project: Project, { locale, channel, key }: MessageRef): Folder | undefined => {
  const file: string | undefined = own(project.catalogOf(locale, channel)?.entries, key)?.file;
  return file === undefined ? undefined : overlayAround(project, file);
};

/** An overlay changes a message also where it overrides a text that the message refers to. */
const isChanged = (project: Project, ref: MessageRef): boolean =>
  messageAt(project, ref) !== messageAt(baseOf(project), ref);

/** The overlay to which a message belongs, because that has it, or changes it or its source. */
export const overlayFor = (project: Project, ref: MessageRef): Folder | undefined => {
  const overlays = overlaysOf(project);
  if (!overlays.length) return undefined;
  const source = { ...ref, locale: project.sourceLocale };
  const holders = [overlayWith(project, ref), isChanged(project, source) && overlayWith(project, source)];
  const holder = overlays.findLast((overlay) => holders.includes(overlay));
  if (holder) return holder;
  return isChanged(project, source) || isChanged(project, ref) ? overlays.at(-1) : undefined;
};

/** For a translation that an overlay takes over from the base, the base's source text, from which it was made. */
export const borrowedSource = (project: Project, ref: MessageRef): string | undefined => {
  if (!overlayFor(project, ref) || overlayWith(project, ref) || isChanged(project, ref)) return undefined;
  return messageAt(baseOf(project), { ...ref, locale: project.sourceLocale });
};

/** Whether only an overlay has a key of the source, which then overrides nothing. */
export const isOverlayOnly = (project: Project, channel: string, key: string): boolean => {
  const base = baseOf(project);
  return base !== project && !own(base.catalogOf(project.sourceLocale, channel)?.entries, key);
};
