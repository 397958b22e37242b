import { fileURLToPath } from "node:url";
import { defineConfig, type TestProjectInlineConfiguration } from "vitest/config";

const path = (relative: string): string => fileURLToPath(new URL(relative, import.meta.url));

/** The unit and conformance suites, with `verbind` and its subpaths taken from `core` and `subpath`. */
const suites = (
  name: string,
  core: string,
  subpath: string,
  reactServer: string,
): TestProjectInlineConfiguration => ({
  resolve: {
    alias: [
      { find: /^verbind$/, replacement: path(core) },
      { find: /^verbind\/react\/server$/, replacement: path(reactServer) },
      {
        find: /^verbind\/node$/,
        replacement: path(subpath.replace("packages/$1", "packages/project").replace("$1", "node")),
      },
      { find: /^verbind\/(.+)$/, replacement: path(subpath) },
    ],
  },
  test: {
    name,
    include: ["packages/*/src/**/*.test.{ts,tsx}", "test/{conformance,docs,formats}/*.test.ts"],
    setupFiles: ["test/support/quiet-lit.ts"],
    restoreMocks: true,
    execArgv: ["--expose-gc"],
  },
});

const slow = (name: string): TestProjectInlineConfiguration => ({
  test: { name, include: [`test/${name}/*.test.ts`], testTimeout: 180_000, hookTimeout: 600_000 },
});

export default defineConfig({
  test: {
    projects: [
      suites(
        "source",
        "packages/core/src/index.ts",
        "packages/$1/src/index.ts",
        "packages/react/src/server.ts",
      ),
      // The build renames the core's internals, so what ships is held to the same suites.
      suites("built", "dist/index.js", "dist/$1.js", "dist/react/server.js"),
      slow("cli"),
      slow("browser"),
      slow("package"),
      slow("next"),
    ],
  },
});
