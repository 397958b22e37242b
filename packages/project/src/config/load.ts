import { existsSync } from "node:fs";
import { readFile } from "node:fs/promises";
import { basename, dirname, join, resolve } from "node:path";
import type { Format } from "@verbind/formats";
import { createSource, type FileError, type JsonNode, localeIn, parseJson } from "@verbind/formats/internal";
import schema from "../../../../config.schema.json" with { type: "json" };
import { ProjectError } from "../support/error.ts";
import type { Config, ProjectOptions, ResolvedConfig } from "./config.ts";
import { validate } from "./validate.ts";

const CONFIG_NAMES = ["json", "ts", "mts", "js", "mjs"].map((extension) => `verbind.config.${extension}`);

export const importDefault = async (path: string): Promise<unknown> => {
  const { createJiti } = await import("jiti");
  try {
    return await createJiti(path, { moduleCache: false, fsCache: false }).import(path, { default: true });
  } catch (cause) {
    throw new ProjectError(
      `${basename(path)} cannot be loaded: ${(cause as Error).message.split("\nRequire stack")[0]}`,
      { cause },
    );
  }
};

const check = (value: unknown, where: (path: string[]) => string): Config => {
  const { sourceLocale, translate } = (value ?? {}) as Config;
  const secret = Object.keys(translate ?? {}).find((name) => /key|token|secret/i.test(name));
  if (secret)
    throw new ProjectError(
      `${where(["translate", secret])}remove "translate.${secret}": a key comes from the environment or the system's keyring, never from the config`,
    );
  // JSON Schema has no type for a function.
  const hasFunction = typeof translate?.provider === "function";
  const faults = validate(
    hasFunction ? { ...(value as Config), translate: { ...translate, provider: "" } } : (value ?? null),
    schema,
  );
  if (!faults.length && sourceLocale !== undefined && !localeIn(sourceLocale)) {
    faults.push({
      path: ["sourceLocale"],
      message: `"sourceLocale" is "${sourceLocale}", which is no locale such as en or pt-BR`,
    });
  }
  if ((value as { types?: unknown } | undefined)?.types === true)
    faults.push({ path: ["types"], message: '"types" must be a path or false' });
  if (faults.length)
    throw new ProjectError(faults.map(({ path, message }) => where(path) + message).join("\n"));
  return value as Config;
};

const readConfig = async (file: string): Promise<Config> => {
  const name = basename(file);
  if (!existsSync(file)) throw new ProjectError(`The config ${file} does not exist.`);
  if (!/\.jsonc?$/.test(file)) return check(await importDefault(file), () => `${name}: `);
  try {
    const source = createSource(await readFile(file));
    const tree = parseJson(source);
    const valueOf = ({ kind, members, start, end }: JsonNode): unknown => {
      if (kind === "list") return members.map(({ value }) => valueOf(value));
      return kind === "map"
        ? Object.fromEntries(members.map((member) => [member.name, valueOf(member.value)]))
        : JSON.parse(source.text.slice(start, end));
    };
    const startOf = (node: JsonNode, [first, ...rest]: string[]): number => {
      const member = node.members.findLast((other) => other.name === first);
      return member ? (rest.length ? startOf(member.value, rest) : member.start) : node.start;
    };
    return check(valueOf(tree), (path) => `${name}:${source.lineAt(startOf(tree, path))}: `);
  } catch (error) {
    throw error instanceof ProjectError
      ? error
      : new ProjectError(`${name}:${(error as FileError).line ?? 1}: ${(error as Error).message}`);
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

/** The options over the config, and that over the defaults. */
export const resolveConfig = async ({
  root: given = ".",
  config: named,
  ...options
}: ProjectOptions = {}): Promise<ResolvedConfig> => {
  const found = CONFIG_NAMES.filter((name) => existsSync(join(given, name)));
  if (!named && found[1])
    throw new ProjectError(`There are two configs, ${found[0]} and ${found[1]}; keep one.`);
  const file = (named ?? found[0]) && resolve(given, named ?? found[0]!);
  const root = file ? dirname(file) : resolve(given);
  const stated = defined(check(options, () => ""));
  // A folder in the options is relative to where the caller is.
  if (typeof stated.dir === "string") stated.dir = resolve(given, stated.dir);
  const stored = file ? await readConfig(file) : {};
  const config = {
    ...stored,
    ...stated,
    translate: { ...stored.translate, ...defined(stated.translate ?? {}) },
  };
  return {
    ...config,
    root,
    file,
    formats: await Promise.all((config.formats ?? []).map((format) => loadFormat(format, root))),
  };
};
