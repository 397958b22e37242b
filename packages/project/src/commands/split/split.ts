import { createHash } from "node:crypto";
import { distinct } from "@verbind/core/internal";
import { namedLocalesOf } from "../../model/names.ts";
import type { Project } from "../../model/project.ts";
import { scanCode } from "../../scan/scan.ts";
import type { SplitManifest } from "./format.ts";
import { type BundledModule, companionKeys, keysMatching, moduleKeys } from "./keys.ts";
import { piecesFor } from "./pieces.ts";
import { LocaleText, suppliersOf } from "./text.ts";

/** The modules of a bundle, by when they load. */
export interface BundleParts {
  /** Those that load with the page. */
  first: BundledModule[];
  /** For each lazily imported part, those that it adds. */
  lazy: BundledModule[][];
}

/** An app's text, divided among its parts. */
export interface SplitText {
  manifest: SplitManifest;
  /** For each locale, the JSON of each piece. */
  files: Map<string, string[]>;
  /** For each lazy part, the pieces that it adds to the first. */
  piecesByPart: number[][];
  /** The patterns of the setting `split.always` that match no key. */
  idlePatterns: string[];
}

const folderOf = (locale: string, files: string[]): string => {
  const hash = createHash("sha256").update(files.join("\n")).digest("hex").slice(0, 8);
  return `${locale.replace(/[^\w-]/g, "_")}-${hash}`;
};

/** Divides a project's text among the parts of a bundle, and writes nothing. */
export const splitText = async (project: Project, bundle: BundleParts): Promise<SplitText> => {
  const { config, sourceLocale, channels } = project;
  const hasSuffixes = config.compat === "i18next";
  const keysOf = moduleKeys(project, await scanCode(project));
  const withCompanions = companionKeys(project, hasSuffixes);
  const source = new LocaleText(project, sourceLocale);

  const always = (typeof config.split === "object" && config.split.always) || [];
  const firstKeys = distinct([...keysOf(bundle.first), ...keysMatching(project, always)]);
  const isFirst = new Set(firstKeys);
  const keysByPart = bundle.lazy.map((modules) =>
    distinct(keysOf(modules)).filter((key) => !isFirst.has(key)),
  );
  const lazyPieces = piecesFor(keysByPart, (keys) => source.sizeOf(keys));
  const pieces = [firstKeys, ...lazyPieces.map(({ keys }) => keys)].map((asked) => ({
    asked,
    keys: withCompanions(asked),
  }));

  const filesOf = (locale: string): string[] => {
    const text = locale === sourceLocale ? source : new LocaleText(project, locale);
    const foreseen = pieces.map(({ keys, asked }) => text.piece(keys, asked));
    return [...foreseen, ...text.rests(channels, pieces[0]!.keys)].map((file) => JSON.stringify(file));
  };
  const files = new Map(project.locales.map((locale) => [locale, filesOf(locale)]));

  const manifest: SplitManifest = {
    sourceLocale,
    locales: namedLocalesOf(project).map(({ locale, name }) => ({
      locale,
      name,
      folder: folderOf(locale, files.get(locale)!),
      lenders: suppliersOf(project, locale).filter((supplier) => supplier !== locale),
    })),
    channels,
    aliases: Object.fromEntries(project.aliases),
    first: firstKeys.length ? [0] : [],
    firstRest: pieces.length,
    hasSuffixes,
  };
  const piecesByPart = bundle.lazy.map((_, part) =>
    lazyPieces.flatMap(({ parts }, index) => (parts.includes(part) ? index + 1 : [])),
  );
  const idlePatterns = always.filter((pattern) => !keysMatching(project, [pattern]).length);
  return { manifest, files, piecesByPart, idlePatterns };
};
