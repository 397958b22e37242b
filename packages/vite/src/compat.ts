// With the setting `compat`, the app's imports of another library lead to Verbind's layer for it.
import type { ResolvedConfig } from "@verbind/project/internal";
import type { UserConfig } from "vite";

/** The packages that each layer stands in for. */
const REPLACED = { i18next: ["i18next", "react-i18next"], "vue-i18n": ["vue-i18n"] };

/** All the names that `compat` can replace. */
export const REPLACED_NAMES: string[] = Object.values(REPLACED).flat();

/** A dependency that uses the library for texts of its own keeps the real one. */
export const isReplacedImport = ({ compat }: ResolvedConfig, id: string, importer = ""): boolean =>
  compat !== undefined && REPLACED[compat].includes(id) && !/[/\\]node_modules[/\\]/.test(importer);

/**
 * The module in the library's place. It imports the layer by name, as the app's set-up file does, so both get the
 * same copy of it, whether Vite bundles it ahead, inlines it or leaves it to Node.
 */
export const layerModule = ({ compat }: ResolvedConfig): string => {
  const named = `export * from "verbind/${compat}";\n`;
  return compat === "i18next" ? `${named}export { default } from "verbind/i18next";\n` : named;
};

/** On a server, Vite would leave a library that is still installed to Node, without asking any plugin. */
export const keepInServerBundle = ({ compat }: ResolvedConfig): UserConfig | undefined =>
  compat && { ssr: { noExternal: REPLACED[compat] } };
