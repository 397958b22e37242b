import { dirname, resolve } from "node:path";
import {
  findConfigFile,
  findFolders,
  isWithin,
  type ProjectOptions,
  type ResolvedConfig,
  resolveConfig,
} from "@verbind/project/internal";

/** Reads the config, as the plugin has been set up. */
export type ConfigFinder = () => Promise<ResolvedConfig>;

const fileAbove = (folder: string): string | undefined => {
  const parent = dirname(folder);
  return parent === folder ? undefined : (findConfigFile(parent) ?? fileAbove(parent));
};

const folderPathsOf = async (config: ResolvedConfig): Promise<string[]> => {
  const folders = await findFolders(config).catch(() => []);
  return folders.map(({ path }) => path);
};

/**
 * The config in Vite's root, or else the nearest above it. That one may be another app's, so it does not apply to an
 * app that has translations of its own which it does not cover.
 */
export const findProjectConfig = async (root: string, options: ProjectOptions): Promise<ResolvedConfig> => {
  const own = await resolveConfig({ ...options, root });
  const file = own.file ? undefined : fileAbove(resolve(root));
  if (!file) return own;

  const [ownFolders, theirFolders] = await Promise.all([
    folderPathsOf(own),
    resolveConfig({ config: file }).then(folderPathsOf, () => []),
  ]);
  const isCovered = (path: string): boolean => theirFolders.some((folder) => isWithin(folder, path));
  return ownFolders.every(isCovered) ? resolveConfig({ ...options, root, config: file }) : own;
};
