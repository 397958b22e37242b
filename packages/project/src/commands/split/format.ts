// What a split build hands to the browser. Both come from one build, so neither has a version.

/** A locale of a split build. */
export interface SplitLocale {
  locale: string;
  name: string | undefined;
  /** The folder of its pieces. The name changes with their content. */
  folder: string;
  /** The other locales whose text its pieces bring along, where it has none of its own. */
  lenders: string[];
}

/** What the browser must know to find the pieces. They are numbered, and each locale has a file for each. */
export interface SplitManifest {
  sourceLocale: string;
  locales: SplitLocale[];
  channels: string[];
  /** The channel that each alias stands for. */
  aliases: Record<string, string>;
  /** The pieces that every page needs. */
  first: number[];
  /** The piece that has the rest of the first channel. Those of the other channels follow. */
  firstRest: number;
  /** Whether a key comes with those that add an underscore and a suffix to it, as i18next's contexts do. */
  hasSuffixes: boolean;
}

/** One locale's file for a piece. It has each of its keys in every channel that has the key. */
export interface PieceFile {
  /** The messages by the locale that supplies them, by channel and by key. */
  text: Record<string, Record<string, Record<string, string>>>;
  /** The piece's keys that have no message in any channel. `role.*` says that it has all keys that begin with `role.`. */
  absent?: string[];
}
