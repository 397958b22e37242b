/// <reference types="verbind/client" />
import { createI18n } from "verbind";
import {
  type Catalog,
  type Entry,
  type Format,
  type Problem,
  type ProblemCode,
  readCatalogs,
  readFiles,
  type ReadOptions,
  readPo,
  type ReadResult,
  type Settings,
  type Syntax,
  writeCatalogs,
  type WriteOptions,
} from "verbind/formats";
import {
  type Config,
  type FileProvider,
  fileProvider,
  type FileProviderOptions,
  type MachineTranslator,
} from "verbind/node";
import { remoteProvider } from "verbind/remote";
import { verbind, type VerbindOptions } from "verbind/vite";
import { options as virtual } from "virtual:verbind";
import type { UserConfig } from "vite";

const syntax: Syntax = "printf";
const entry: Entry = { file: "de.lang", line: 1, notes: ["A verb."], state: "fuzzy", source: "Open" };
const catalog: Catalog = {
  locale: "de",
  channel: "default",
  messages: { open: "Öffnen" },
  entries: { open: entry },
  syntax,
};
const codes: ProblemCode[] = [
  "invalid-file",
  "invalid-message",
  "empty-file",
  "unplaced-file",
  "locale-mismatch",
  "guessed-encoding",
  "duplicate-key",
  "unknown-reference",
  "plural-order",
  "not-carried-over",
  "cannot-write",
];
const problem: Problem = { code: codes[0], severity: "error", file: "de.lang", message: "It is cut off." };

const format: Format = {
  extensions: [".lang"],
  read: (bytes, { filename }) => ({
    catalogs: [catalog],
    problems: [{ ...problem, file: filename, line: bytes.length }],
  }),
  write: (catalogs, { original }) => original ?? catalogs[0].messages.open,
};
const settings: Settings = {
  syntax,
  sourceLocale: "en",
  defaultChannel: "common",
  pluralOrder: { ru: ["one", "few", "many"] },
  formats: [format],
};
const reading: ReadOptions = { ...settings, locale: "de" };
const writing: WriteOptions = { ...reading, filename: "de.lang", original: "" };

export const results: ReadResult[] = [
  readPo("", reading),
  readCatalogs(new Uint8Array(), { filename: "de.po" }),
];
export const catalogs: Catalog[] = readFiles([{ path: "de.json", content: "{}" }], settings).catalogs;
export const problems: Problem[] = writeCatalogs([catalog], writing).problems;

const machine: MachineTranslator = async (texts, { sourceLocale, locale, messages, signal }) => {
  signal.throwIfAborted();
  return texts.map((text, index) =>
    [text, sourceLocale, locale, messages[index].key, ...messages[index].notes].join(),
  );
};

export const config: Config = {
  ...settings,
  version: 1,
  dir: ["locales", { path: "vendor", channel: "vendor" }],
  ignore: ["*.bak"],
  formats: [format, "./format.js"],
  types: false,
  code: { include: ["src/**"], exclude: ["src/stories/**"], functions: { say: "tooltip" } },
  check: { severity: { "missing-translation": "error" }, waive: [{ code: "unused-key", key: "errors.*" }] },
  translate: {
    provider: machine,
    model: "small",
    baseUrl: "http://127.0.0.1",
    context: "Notes",
    batchSize: 5,
    timeout: 10,
    retries: 1,
  },
};

const watching: FileProviderOptions = {
  ...settings,
  root: ".",
  config: "settings.json",
  watch: true,
  onProblem: (found) => problems.push(found),
};
const files: FileProvider = await fileProvider("locales", watching);
createI18n({
  ...virtual,
  fallbackLocale: files.sourceLocale,
  providers: [
    ...virtual.providers,
    files,
    remoteProvider({ url: "/{locale}.po", locales: ["de"], read: readPo }),
  ],
});
await files.close();

const plugin: VerbindOptions = { ...settings, dir: "locales", config: "settings.json", inContext: false };
export const vite: UserConfig = { plugins: [verbind(), verbind(plugin)] };
