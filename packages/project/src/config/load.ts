import { existsSync } from "node:fs";
import { readFile } from "node:fs/promises";
import { basename, dirname, join, resolve } from "node:path";
import type { Format } from "@verbind/formats";
import {
  createSource,
  type FileError,
  localeReader,
  type TreeNode,
  parseJson,
} from "@verbind/formats/internal";
import { ProjectError } from "../support/error.ts";
import type { Config, ProjectOptions, ResolvedConfig } from "./config.ts";
import { importDefault } from "./import.ts";
import { validateConfig } from "./validate.ts";

const CONFIG_NAMES = ["json", "ts", "mts", "js", "mjs"].map((extension) => `verbind.config.${extension}`);

const valueOf = ({ kind, members, start, end }: TreeNode, text: string): unknown => {
  if (kind === "list") return members.map(({ value }) => valueOf(value, text));
  if (kind === "map")
    return Object.fromEntries(members.map(({ name, value }) => [name, valueOf(value, text)]));
  return JSON.parse(text.slice(start, end));
};

/** Where a setting begins in its file, or else the nearest setting around it. */
const startOf = (node: TreeNode, [first, ...rest]: string[]): number => {
  const member = node.members.findLast(({ name }) => name === first);
  if (!member) return node.start;
  return rest.length ? startOf(member.value, rest) : member.start;
};

const readConfig = async (file: string): Promise<Config> => {
  const name = basename(file);
  if (!existsSync(file)) throw new ProjectError(`The config ${file} does not exist.`);
  if (!/\.jsonc?$/.test(file)) return validateConfig(await importDefault(file), () => `${name}: `);
  try {
    const source = createSource(await readFile(file));
    const tree = parseJson(source);
    return validateConfig(
      valueOf(tree, source.text),
      (path) => `${name}:${source.lineAt(startOf(tree, path))}: `,
    );
  } catch (error) {
    if (error instanceof ProjectError) throw error;
    const { line = 1, message } = error as FileError;
    throw new ProjectError(`${name}:${line}: ${message}`);
  }
};

const loadFormat = async (format: Format | string, root: string): Promise<Format> => {
  const loaded = (typeof format === "string" ? await importDefault(resolve(root, format)) : format) as
    Partial<Format> | undefined;
  if (Array.isArray(loaded?.extensions) && typeof loaded.read === "function") return loaded as Format;
  throw new ProjectError(
    `${typeof format === "string" ? format : "An entry of formats"} is no format: it needs a list "extensions" and a function "read".`,
  );
};

const defined = <Options extends object>(options: Options): Options =>
  Object.fromEntries(Object.entries(options).filter(([, value]) => value !== undefined)) as Options;

/** The config file in a folder, if it has one, or the file that is `named`. */
export const findConfigFile = (folder: string, named?: string): string | undefined => {
  const [first, second] = CONFIG_NAMES.filter((name) => existsSync(join(folder, name)));
  if (!named && second) throw new ProjectError(`There are two configs, ${first} and ${second}; keep one.`);
  const name = named ?? first;
  return name && resolve(folder, name);
};

/** Finds, reads and validates the config. The options win over its settings. */
export const resolveConfig = async ({
  root: folder = ".",
  config: named,
  ...options
}: ProjectOptions = {}): Promise<ResolvedConfig> => {
  const file = findConfigFile(folder, named);
  const root = file ? dirname(file) : resolve(folder);
  const stored = file ? await readConfig(file) : {};
  // The option `sourceLocale` may be one of the config's names for locales.
  const given = defined(validateConfig(defined({ locales: stored.locales, ...defined(options) })));
  // A folder in the options is relative to where the caller is.
  if (typeof given.dir === "string") given.dir = resolve(folder, given.dir);
  const config = { ...stored, ...given };
  if (config.sourceLocale)
    config.sourceLocale =
      localeReader({ locales: config.locales }, () => false)(config.sourceLocale) || config.sourceLocale;
  const translate = { ...stored.translate, ...defined(given.translate ?? {}) };
  const formats = await Promise.all((config.formats ?? []).map((format) => loadFormat(format, root)));
  return { ...config, translate, root, file, formats };
};
