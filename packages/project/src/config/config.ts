import type { Format, Settings } from "@verbind/formats";
import type { CheckCode, Severity, Waiver } from "../problems/codes.ts";
import type { TranslateSettings } from "./translate.ts";

/** What `verbind.config.json` or `verbind.config.ts` holds. Paths are relative to that file. */
export interface Config extends Omit<Settings, "formats"> {
  $schema?: string | undefined;
  version?: 1 | undefined;
  /** The folder of the translations, or several. Each may be a pattern. */
  dir?: string | readonly (string | { path: string; channel?: string })[] | undefined;
  /** Patterns of files in those folders that are no translations. */
  ignore?: readonly string[] | undefined;
  /** Each a format, or the path of a module that exports one as its default. */
  formats?: readonly (Format | string)[] | undefined;
  /** Where the Vite plugin writes the types, or `false` for nowhere. */
  types?: string | false | undefined;
  /** The code in which keys are looked for. `functions` are further names that take a key, each with its channel. */
  code?:
    | { include?: readonly string[]; exclude?: readonly string[]; functions?: Record<string, string> }
    | undefined;
  check?: { severity?: Partial<Record<CheckCode, Severity>>; waive?: readonly Waiver[] } | undefined;
  /** How `verbind translate` gets its drafts. A service's key is never a setting. */
  translate?: TranslateSettings | undefined;
}

/** Settings that win over the config, and where to find that. */
export interface ProjectOptions extends Config {
  /** By default the working directory. */
  root?: string | undefined;
  /** The config file, if it is not `verbind.config.*` in the root. */
  config?: string | undefined;
}

export interface ResolvedConfig extends Omit<Config, "formats">, Settings {
  root: string;
  /** The config file, if there is one. */
  file: string | undefined;
}
