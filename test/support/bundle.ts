import { join } from "node:path";
import { build } from "esbuild";

const DIST = join(import.meta.dirname, "../../dist");

/** The plugin that resolves `verbind` and its subpaths to the build. */
export const BUILT = {
  name: "built",
  setup: ({ onResolve }) =>
    onResolve({ filter: /^verbind(\/|$)/ }, ({ path }) => ({
      path: join(DIST, `${path.slice("verbind/".length) || "index"}.js`),
    })),
};

/** Bundles a page's script with the built package, and with the frameworks in development mode, which warns. */
export const bundle = async (entry, options) => {
  const { outputFiles } = await build({
    entryPoints: [entry],
    plugins: [BUILT],
    define: {
      "process.env.NODE_ENV": '"development"',
      __VUE_OPTIONS_API__: "true",
      __VUE_PROD_DEVTOOLS__: "false",
      __VUE_PROD_HYDRATION_MISMATCH_DETAILS__: "true",
    },
    jsx: "automatic",
    tsconfigRaw: {},
    bundle: true,
    format: "esm",
    logLevel: "error",
    write: false,
    absWorkingDir: import.meta.dirname,
    ...options,
  });
  return outputFiles[0].text;
};
