// Plans the move of an app from i18next or vue-i18n to its layer.
import { matchLocale } from "@verbind/core";
import { readPaths } from "@verbind/formats/internal";
import type { ResolvedConfig } from "../../config/config.ts";
import { filesIn, findFolders } from "../../model/folders.ts";
import type { Project } from "../../model/project.ts";
import type { ExistingApp, LibraryName } from "./app.ts";
import { I18NEXT } from "./i18next.ts";
import type { LayeredLibrary, SetUpPlan, SetUpSite } from "./library.ts";
import {
  bundlerSteps,
  escapingSteps,
  fileStep,
  guideFor,
  listStep,
  notesOnDirection,
  notesOnImports,
  notesOnLoading,
  notesOnRefusedUses,
  packageSteps,
  someOf,
  waitSteps,
} from "./move-steps.ts";
import { tryParsing } from "./parsed-script.ts";
import { newNamesFor, rewriteSetUp } from "./rewrite.ts";
import type { InitSettings } from "./settings.ts";
import { type AppSources, importsAny, readSources, readTests } from "./sources.ts";
import { VUE_I18N } from "./vue-i18n.ts";

/** What an app needs in order to run on a layer. */
export interface AppMove {
  library: LibraryName;
  /** The file that sets the library up. */
  setUpFile: { path: string; text: string } | undefined;
  settings: InitSettings;
  /** The locale of a project's files that the library has fallen back to. */
  sourceLocaleIn(config: ResolvedConfig): Promise<string | undefined>;
  /** What to do if the app has no translation files. */
  stepWithoutFiles: string;
  stepsFor(project: Project): string[];
}

/** The calls that set the library up. One in a file for tests or for a server comes last. */
const findSites = (app: ExistingApp, library: LayeredLibrary, sources: AppSources): SetUpSite[] => {
  const sites = [...sources].flatMap(([path, text]) => {
    const mayHaveCall = text.includes(library.setUpFunction) && importsAny(text, library.packages);
    const script = mayHaveCall && !path.endsWith(".vue") ? tryParsing(path, text, sources) : undefined;
    const call = script && library.findCall(script);
    return call ? [{ app, script, call, names: newNamesFor(script) }] : [];
  });
  const isAside = ({ script }: SetUpSite): boolean =>
    /test|mock|stor(y|ies)|server|scripts\//i.test(script.path);
  return [...sites.filter((site) => !isAside(site)), ...sites.filter(isAside)];
};

/** The locale among those that a project's paths name that stands for `wanted`. */
const localeIn = async (config: ResolvedConfig, wanted: string): Promise<string | undefined> => {
  const paths = await Promise.all((await findFolders(config)).map(({ path }) => filesIn(path, config)));
  const locales = readPaths(paths.flat(), config).flatMap(({ locale }) => locale ?? []);
  return matchLocale(wanted, locales);
};

const notesOnLocales = ({ assembly, locales, sourceLocale }: Project, { fallback }: SetUpPlan): string[] => {
  const notes: string[] = [];
  if (fallback && !matchLocale(fallback, locales))
    notes.push(
      `No file has the fallback language ${fallback}, so ${sourceLocale} is used. Set sourceLocale or locales in the config.`,
    );
  const respelled = assembly.files.find(
    ({ reading }) => reading.spelling && reading.spelling !== reading.locale,
  )?.reading;
  if (respelled)
    notes.push(
      `Until the app sets the language, it is spelled in the standard way: ${respelled.locale}, and not ${respelled.spelling}. Check code that compares it.`,
    );
  return notes;
};

/** The code that sets the library up, and all that may need a change beside it. */
interface AppCode {
  sources: AppSources;
  /** The calls that set the library up, other than the one that is rewritten. */
  otherSites: SetUpSite[];
  /** Those calls in tests and stories. */
  testSites: SetUpSite[];
}

const LOOK_AT = "Look at these places too:";

/** Notes on the code that will fail on the layer. A second run lists those that are left. */
const notesOnCode = (library: LayeredLibrary, { sources, otherSites, testSites }: AppCode): string[] => {
  const pathsOf = (sites: SetUpSite[]): string[] => sites.map(({ script }) => script.path);
  const others = pathsOf(otherSites);
  const rest = new Map([...sources].filter(([path]) => !others.includes(path)));
  const notes = [
    ...notesOnRefusedUses(rest, library),
    ...others.map(
      (path) =>
        `${path} calls ${library.setUpFunction} too, which throws on the layer. Use the same store there, or a fork of it.`,
    ),
  ];
  if (testSites.length > 0)
    notes.push(
      `Tests call ${library.setUpFunction}, which throws on the layer, in ${someOf(pathsOf(testSites))}. Use attach there, as Verbind's docs/testing.md shows.`,
    );
  return notes;
};

const stepsForSite = (
  library: LayeredLibrary,
  site: SetUpSite,
  plan: SetUpPlan,
  code: AppCode,
  project: Project,
): string[] => {
  const rewritten = rewriteSetUp(site, plan, library);
  const sources = new Map(code.sources).set(rewritten.path, rewritten.text);
  const toFix = [
    ...notesOnImports(rewritten, library),
    ...notesOnLoading(rewritten),
    ...notesOnCode(library, { ...code, sources }),
    ...notesOnLocales(project, plan),
    ...notesOnDirection(plan, project.locales),
  ];
  const ownChoice =
    "Your app chooses and saves the language as before, so the new file has no syncBrowser.\nTo leave that and <html lang> to Verbind, see Verbind's docs/browser.md.";
  return [
    fileStep(site.script, rewritten),
    ...(plan.savesChoice ? [] : [ownChoice]),
    ...waitSteps(site, plan),
    ...listStep("These parts of the old set-up are not carried over:", plan.notesFor(project)),
    ...listStep(LOOK_AT, toFix),
    ...escapingSteps(plan, library),
  ];
};

/** Reads how an app sets a library up. It gives nothing if the app's code imports neither the library nor its layer. */
export const planMove = async (app: ExistingApp, name: LibraryName): Promise<AppMove | undefined> => {
  const library = name === "i18next" ? I18NEXT : VUE_I18N;
  const sources = await readSources(app.root);
  const isImported = (packages: string[]): boolean =>
    [...sources.values()].some((text) => importsAny(text, packages));
  const hasMoved = isImported([`verbind/${name}`]);
  if (!hasMoved && !isImported(library.packages)) return undefined;

  const otherSites = findSites(app, library, sources);
  const site = hasMoved ? undefined : otherSites.shift();
  const code = { sources, otherSites, testSites: findSites(app, library, await readTests(app.root)) };
  const plan = site && library.plan(site);
  const setUpSteps = (project: Project): string[] => {
    if (site && plan) return stepsForSite(library, site, plan, code, project);
    if (hasMoved) return listStep(LOOK_AT, notesOnCode(library, code));
    return [
      `No file imports ${name} and calls its ${library.setUpFunction}. Write the set-up file as ${guideFor(library)} shows.`,
    ];
  };
  const syntax = app.dependencies.has("i18next-icu") ? "icu" : name;
  return {
    library: name,
    setUpFile: site?.script,
    settings: { compat: name, syntax, ...plan?.settings, looseKeys: true },
    sourceLocaleIn: async (config) => plan?.fallback && localeIn(config, plan.fallback),
    stepWithoutFiles: `Nothing was created, because Verbind reads translations from files. Do one of these, and run this command again:\n- If the files are in a folder with an unusual name, name it with --dir.\n- If the messages are in code, save them as JSON, such as ${app.sourceFolder}locales/en.json.\n- If they are on a server, save the source language there. The others can come from remoteProvider.`,
    stepsFor: (project) => [
      ...bundlerSteps(app, library),
      ...setUpSteps(project),
      ...packageSteps(app, library),
      "Then list the messages that would be shown differently:\nnpx verbind check",
    ],
  };
};
