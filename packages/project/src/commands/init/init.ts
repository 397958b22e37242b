import { existsSync } from "node:fs";
import { readFile } from "node:fs/promises";
import { join } from "node:path";
import { FOLDER_NAMES } from "@verbind/formats/internal";
import { glob } from "tinyglobby";
import type { ProjectOptions, ResolvedConfig } from "../../config/config.ts";
import { resolveConfig } from "../../config/load.ts";
import { filesIn, findDefaultFolder } from "../../model/folders.ts";
import type { Project } from "../../model/project.ts";
import { readProject } from "../../model/read.ts";
import { writeAtomically } from "../../support/disk.ts";
import { displayPath } from "../../support/display-path.ts";
import { writeCompiled, writeViteTypes } from "../compile/output.ts";
import { type Framework, startStep, storeCode } from "./new-store.ts";

/** What `verbind init` has found and created. */
export interface Setup {
  project: Project;
  framework: Framework | undefined;
  created: string[];
  /** What is left to do by hand, because it would change a file. */
  steps: string[];
}

/** Folders with a conventional name that lie deeper than those which are found without a config. */
const searchFolders = async (config: ResolvedConfig): Promise<string[]> => {
  const options = {
    cwd: config.root,
    onlyDirectories: true,
    expandDirectories: false,
    caseSensitiveMatch: false,
    deep: 6,
    ignore: ["**/{node_modules,dist,build,vendor}/**"],
  };
  const found = (await glob(`**/{${[...FOLDER_NAMES, "l10n", "res"].join()}}`, options))
    .map((path) => path.replace(/\/$/, ""))
    .sort();
  const outermost = found.filter((path) => !found.some((other) => path.startsWith(`${other}/`)));
  const files = await Promise.all(outermost.map((path) => filesIn(join(config.root, path), config)));
  return outermost.filter((_, index) => files[index]!.length);
};

/** Sets a project up with the files that it lacks. It changes none that exists. */
export const init = async (options: ProjectOptions): Promise<Setup> => {
  let config = await resolveConfig(options);
  const { root } = config;
  const has = (...paths: string[]): string | undefined => paths.find((path) => existsSync(join(root, path)));
  const manifest = await readFile(join(root, "package.json"), "utf8").catch(() => "");
  const framework = (["vue", "react", "lit"] as const).find((name) =>
    RegExp(`"${name}"\\s*:`).test(manifest),
  );
  const viteConfig = has(...["ts", "mts", "js", "mjs"].map((extension) => `vite.config.${extension}`));
  const hasVite = !!viteConfig || /"vite"\s*:/.test(manifest);
  const [source, extension] = [has("src") ? "src/" : "", has("tsconfig.json") ? "ts" : "js"];
  const created: string[] = [];
  const create = async (path: string, content: string): Promise<void> => {
    if (has(path)) return;
    await writeAtomically(join(root, path), content);
    created.push(path);
  };

  const isFound =
    config.dir ??
    (await findDefaultFolder(config).then(async (path) => path && (await filesIn(path, config))[0]));
  const deeper = isFound ? [] : await searchFolders(config);
  if (!isFound && !deeper.length)
    await create(
      `${source}locales/${config.sourceLocale ?? "en"}.json`,
      '{\n  "hello": "Hello, {name}!"\n}\n',
    );
  const foundDir = deeper.length > 1 ? deeper : deeper[0];
  const dir = typeof options.dir === "string" ? displayPath(root, config.dir as string) : foundDir;
  const { sourceLocale, syntax, defaultChannel } = options;
  if (!config.file && (dir ?? sourceLocale ?? syntax ?? defaultChannel)) {
    const content = {
      $schema: "./node_modules/verbind/config.schema.json",
      version: 1,
      dir,
      sourceLocale,
      syntax,
      defaultChannel,
    };
    await create("verbind.config.json", `${JSON.stringify(content, null, 2)}\n`);
  }
  config = { ...config, dir: config.dir ?? dir };
  const project = await readProject(config);

  const steps: string[] = [];
  if (hasVite) {
    const [isNew, types] = [!has(`${source}verbind-env.d.ts`), await writeViteTypes(project)];
    if (isNew && types) created.push(displayPath(root, types));
    const plugin = 'import { verbind } from "verbind/vite";';
    if (!viteConfig)
      await create(
        `vite.config.${extension}`,
        `import { defineConfig } from "vite";\n${plugin}\n\nexport default defineConfig({ plugins: [verbind()] });\n`,
      );
    else if (!(await readFile(join(root, viteConfig), "utf8")).includes("verbind/vite"))
      steps.push(`Add the plugin to ${viteConfig}:\n${plugin}\nplugins: [verbind()]`);
  } else {
    if (await writeCompiled(project, join(root, `${source}verbind`))) created.push(`${source}verbind/`);
    steps.push(
      `Run this before each build, and with --watch while you work:\nverbind compile --out ${source}verbind`,
    );
  }

  const store = has(
    ...["ts", "js", "tsx", "jsx"].map((other) => `${source}i18n.${other}`),
    `${source}i18n/index.ts`,
    `${source}i18n/index.js`,
  );
  const code = storeCode(hasVite ? "virtual:verbind" : "./verbind/index.js");
  if (!store) await create(`${source}i18n.${extension}`, code);
  else if (!(await readFile(join(root, store), "utf8")).includes("verbind"))
    steps.push(`${store} exists. Make the store there:\n${code.trim()}`);
  steps.push(startStep(framework, extension === "ts"));
  return { project, framework, created, steps };
};
