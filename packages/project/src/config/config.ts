// The one definition of the config. `config.schema.json` is generated from it, doc comments included, and configs are
// validated against that file. After a change, run `npm run schema` in this package.
import type { Format, Settings } from "@verbind/formats";
import type { CheckCode, Severity } from "../problems/codes.ts";
import type { TranslateSettings } from "./translate.ts";

/**
 * A plural category, or an exact number such as `=0`.
 *
 * @pattern ^(=\d+|zero|one|two|few|many|other)$
 */
type PluralLabel = string;

/** A folder of translations with settings of its own. */
export interface FolderSettings {
  path: string;
  /** The channel of this folder. */
  channel?: string;
  /** Whether its texts override those of the other folders. */
  overlay?: boolean;
}

/** Where `check`, `extract` and `rename` look for keys. */
interface CodeSettings {
  /** Patterns of the files to scan, in place of all scripts, Vue files and pages. */
  include?: readonly string[];
  /** Patterns of files to skip. */
  exclude?: readonly string[];
  /** Further names of functions that take a key, each with its channel. */
  functions?: Record<string, string>;
}

/** A problem is not reported if it matches every field of a waiver. In each field, `*` stands for any text. */
export interface Waiver {
  code?: string;
  key?: string;
  file?: string;
  locale?: string;
  channel?: string;
}

/** Which problems are reported, and how. */
interface CheckSettings {
  /** The severity of each kind of problem, where the default does not suit. */
  severity?: Partial<Record<CheckCode, Severity>>;
  /** Problems that are not reported. */
  waive?: readonly Waiver[];
  /** Patterns of the keys whose English text must be in title case, as in `["*.title"]`. */
  titles?: readonly string[];
}

/** How a build splits the text. */
interface SplitSettings {
  /** Patterns of the keys that every page gets, as in `["errors.*"]`. A pattern may begin with a channel and a colon. */
  always?: readonly string[];
}

/** What `verbind.config.json` or `verbind.config.ts` holds. Paths are relative to that file. */
export interface Config extends Omit<Settings, "formats" | "pluralOrder"> {
  $schema?: string | undefined;
  /** The version of this format. */
  version?: 1 | undefined;
  /** The folder of the translations, or several. Each may be a pattern. */
  dir?: string | readonly (string | FolderSettings)[] | undefined;
  /** Patterns of files in those folders that are not translations. */
  ignore?: readonly string[] | undefined;
  /** By locale, what the forms between pipes stand for, as in `{ ru: ["=0", "one", "few", "many"] }`. */
  pluralOrder?: Record<string, readonly PluralLabel[]> | undefined;
  /** Readers and writers of your own: each a format, or the path of a module that exports one as its default. */
  formats?: readonly (string | Format)[] | undefined;
  /** Where the Vite plugin writes the types, or `false` for nowhere. */
  types?: string | false | undefined;
  /** Whether the generated types take any key of type `string`. A wrong literal key is still an error. */
  looseKeys?: boolean | undefined;
  /** Whether a Vite build gives each lazily imported part of the app its own text. */
  split?: boolean | SplitSettings | undefined;
  /** The code in which keys are looked for. */
  code?: CodeSettings | undefined;
  /** Which problems are reported, and how. */
  check?: CheckSettings | undefined;
  /** How `verbind translate` gets its drafts. API keys cannot be set in the config. */
  translate?: TranslateSettings | undefined;
}

/** Settings that win over the config, and where to find that. */
export interface ProjectOptions extends Config {
  /** By default the working directory. */
  root?: string | undefined;
  /** The config file, if it is not `verbind.config.*` in the root. */
  config?: string | undefined;
}

/** The config with the options applied and its formats loaded. */
export interface ResolvedConfig extends Omit<Config, "formats">, Pick<Settings, "formats"> {
  root: string;
  /** The config file, if there is one. */
  file: string | undefined;
}
