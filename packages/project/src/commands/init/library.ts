// What `init` needs to know of a library that has a layer.
import type { CallExpression } from "@babel/types";

import type { Project } from "../../model/project.ts";
import type { ExistingApp, LibraryName } from "./app.ts";
import type { ParsedScript } from "./parsed-script.ts";
import type { InitSettings } from "./settings.ts";

/** The names that the new code declares. The old file uses none of them. */
export interface NewNames {
  store: string;
  options: string;
  browser: string;
}

/** The call that sets the library up, and its surroundings. */
export interface SetUpSite {
  app: ExistingApp;
  script: ParsedScript;
  call: CallExpression;
  names: NewNames;
}

/** What an old set-up becomes. Options are given as code, such as `keepEmpty: true`. */
export interface SetUpPlan {
  settings: InitSettings;
  /** The locale that the library falls back to, as the app spells it. */
  fallback: string | undefined;
  storeOptions: string[];
  /** The options of `browserLocales`, if the store finds the user's language. */
  browserOptions?: string[] | undefined;
  /** Whether `syncBrowser` saves the user's choice. If not, that is left to the app. */
  savesChoice: boolean;
  attachOptions: string[];
  /** Whether the app expects its text to be there from the start. */
  mustWait: boolean;
  /** The option by which the app has had its values escaped. */
  escaping: string | undefined;
  /** What is not carried over, each with the way round. */
  notesFor(project: Project): string[];
}

/** The code that takes the place of the old call. */
export interface CallReplacement {
  /** Statements that follow those which make the store. */
  statements: string[];
  /** The call's value. Without one, the call's statement is removed. */
  value: string | undefined;
}

/** A use of a library that its layer refuses. */
export interface RefusedUse {
  /** A global pattern. The text that it matches names the use, unless there is a `name`. */
  pattern: RegExp;
  name?: string;
  /** Without one, the note points to the library's guide. */
  remedy?: string;
}

/** The remedy for code that gives translations to the library. */
export const REMOVE_LOADING =
  "Remove the code that loads translation files: switching the language does that now.";

/** A library that has a layer. */
export interface LayeredLibrary {
  name: LibraryName;
  /** The packages that the layer stands in for. */
  packages: string[];
  /** Matches the packages that the app no longer needs. */
  obsolete: RegExp;
  /** What the layer exports. */
  layerExports: string[];
  refused: RefusedUse[];
  /** The name of the function that sets the library up. */
  setUpFunction: string;
  findCall(script: ParsedScript): CallExpression | undefined;
  plan(site: SetUpSite): SetUpPlan;
  /** `attachCall` is the code that calls `attach`. */
  replaceCall(site: SetUpSite, attachCall: string): CallReplacement;
  /** The script's text without the rest of the old set-up, once the call has been replaced. */
  removeRest(script: ParsedScript): string;
}
