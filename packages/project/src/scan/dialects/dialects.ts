// Lets the scan read the calls of i18next and vue-i18n, and of Verbind's layers for them.
import { distinct } from "@verbind/core/internal";
import type { TextSource } from "@verbind/formats/internal";
import type { Project } from "../../model/project.ts";
import type { LibraryNames, StaticValue } from "../scope.ts";
import type { UsageSink } from "../usage.ts";
import type { CallRecorder, Dialect, LibrarySetup, RecordedCall } from "./call.ts";
import { i18next } from "./i18next.ts";
import { joinSetups, type LookupContext, lookupsOf } from "./lookups.ts";
import { usagesOf } from "./resolve.ts";
import { vueI18n } from "./vue-i18n.ts";

const DIALECTS = [i18next, vueI18n];

const layerOf = ({ name }: Dialect): string => `verbind/${name}`;

const isImported = (sources: TextSource[], names: string[]): boolean => {
  const statement = RegExp(`from\\s*["'](${names.join("|")})["']`);
  return sources.some(({ text }) => statement.test(text));
};

/** The library that names such as `t` and `i18n` may belong to, and whether the app runs on its layer. */
const customOf = ({ config }: Project, sources: TextSource[]): { dialect?: Dialect; isLayer: boolean } => {
  const layered =
    DIALECTS.find(({ name }) => name === config.compat) ??
    DIALECTS.find((dialect) => isImported(sources, [layerOf(dialect)]));
  const dialect = layered ?? DIALECTS.find(({ packages }) => isImported(sources, packages));
  return dialect ? { dialect, isLayer: !!layered } : { isLayer: false };
};

const isCertain = (value: StaticValue | undefined): boolean =>
  !!value && !(value.kind === "translator" && value.isGuess);

const keyPrefixesOf = (calls: RecordedCall[]): string[] => {
  const texts = calls.flatMap(({ keyPrefix = [] }) => keyPrefix);
  return distinct(texts.flatMap(({ pieces }) => (pieces.length === 1 ? pieces : [])));
};

const addUsagesOfFile = (context: LookupContext, calls: RecordedCall[]): void => {
  const tested = calls
    .filter(({ isTest }) => isTest)
    .flatMap((call) => call.keys.flat().flatMap((text) => lookupsOf(context, call, text)));
  const testedKeys = new Set(tested.map(({ pieces }) => pieces.join("")));
  for (const call of calls) {
    for (const usage of usagesOf(context, call, testedKeys)) call.sink.add(call.place.start, usage);
  }
};

/** The part of a scan that reads other libraries' calls. */
export interface DialectScan {
  /** The libraries' names, for the scope of the file that a sink belongs to. */
  namesIn(sink: UsageSink): LibraryNames;
  /** Gives each sink the usages of its file. Call it when all files have been read. */
  addUsages(): void;
}

/** Begins to read other libraries' calls in the code of a project. */
export const scanDialects = (project: Project, sources: TextSource[]): DialectScan => {
  const custom = customOf(project, sources);
  const callsByFile: RecordedCall[][] = [];
  const setups: { setup: LibrarySetup; isForeign: boolean }[] = [];

  const namesIn = (sink: UsageSink): LibraryNames => {
    const calls: RecordedCall[] = [];
    callsByFile.push(calls);
    const recorderOf = ({ name }: Dialect, isForeign: boolean): CallRecorder => ({
      source: sink.source,
      addCall: (call) => calls.push({ ...call, sink, dialect: name, isForeign }),
      addSetup: (setup) => setups.push({ setup, isForeign }),
    });
    const customRecorder = custom.dialect && recorderOf(custom.dialect, !custom.isLayer);
    return {
      moduleOf(source) {
        const dialect = DIALECTS.find((each) => layerOf(each) === source || each.packages.includes(source));
        if (!dialect) return undefined;
        const isLayer = source === layerOf(dialect) || dialect.name === project.config.compat;
        return dialect.moduleOf(recorderOf(dialect, !isLayer));
      },
      byCustom(name, own) {
        // Beside a library that has catalogs of its own, `i18n.t` and `$t` are still Verbind's.
        if (!customRecorder || (!custom.isLayer && isCertain(own))) return own;
        return custom.dialect?.byCustom(customRecorder, name, own) ?? own;
      },
    };
  };

  const addUsages = (): void => {
    const counted = setups.filter(({ isForeign }) => !isForeign || !custom.isLayer);
    const setup = joinSetups(counted.map((each) => each.setup));
    const context = { project, setup, keyPrefixes: keyPrefixesOf(callsByFile.flat()) };
    for (const calls of callsByFile) addUsagesOfFile(context, calls);
  };
  return { namesIn, addUsages };
};
