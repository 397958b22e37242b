import { fileURLToPath } from "node:url";
import { defineConfig, type TestProjectInlineConfiguration } from "vitest/config";

const path = (relative: string): string => fileURLToPath(new URL(relative, import.meta.url));

/** Tests that start a browser or a compiler keep a core for that, and run after the others. */
const ON_ALL_CORES = { maxWorkers: "100%", sequence: { groupOrder: 1 } };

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
    testTimeout: 60_000,
    execArgv: ["--expose-gc"],
    ...ON_ALL_CORES,
  },
});

const slow = (
  name: string,
  scheduling: object = { sequence: { groupOrder: 2 } },
): TestProjectInlineConfiguration => ({
  test: {
    name,
    include: [`test/${name}/*.test.ts`],
    testTimeout: 180_000,
    hookTimeout: 600_000,
    ...scheduling,
  },
});

const built = suites("built", "dist/index.js", "dist/$1.js", "dist/react/server.js");

/** Programs and stored files of the releases, run against `dist`. */
const released: TestProjectInlineConfiguration = {
  resolve: built.resolve,
  test: {
    ...slow("released").test,
    include: ["test/released/**/*.test.ts"],
    setupFiles: ["test/support/quiet-lit.ts"],
    restoreMocks: true,
  },
};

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
      built,
      released,
      slow("cli", ON_ALL_CORES),
      slow("browser"),
      slow("package"),
      slow("next"),
    ],
  },
});
