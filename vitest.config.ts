import { fileURLToPath } from "node:url";
import { defaultExclude, defineConfig, type TestProjectInlineConfiguration } from "vitest/config";

const path = (relative: string): string => fileURLToPath(new URL(relative, import.meta.url));

/** Resolves `verbind` and its subpaths to the packages' sources. */
const FROM_SOURCE = {
  alias: [
    { find: /^verbind$/, replacement: path("packages/core/src/index.ts") },
    { find: /^verbind\/react\/server$/, replacement: path("packages/react/src/server.ts") },
    { find: /^verbind\/node$/, replacement: path("packages/project/src/index.ts") },
    { find: /^verbind\/(.+)$/, replacement: path("packages/$1/src/index.ts") },
  ],
};

/** Resolves `verbind` and its subpaths to the build. */
const FROM_DIST = {
  alias: [
    { find: /^verbind$/, replacement: path("dist/index.js") },
    { find: /^verbind\/(.+)$/, replacement: path("dist/$1.js") },
  ],
};

/** For tests that call Verbind in their own process. */
const IN_PROCESS = {
  setupFiles: ["test/support/quiet-lit.ts"],
  restoreMocks: true,
  testTimeout: 60_000,
  execArgv: ["--expose-gc"],
};

const LONG_TIMEOUTS = { testTimeout: 180_000, hookTimeout: 600_000 };

const ON_ALL_CORES = { maxWorkers: "100%", sequence: { groupOrder: 1 } };

/** Tests that start a browser leave a core free for it, and run after the others. */
const WITH_A_SPARE_CORE = { sequence: { groupOrder: 2 } };

const WITH_CHROMIUM = { ...WITH_A_SPARE_CORE, globalSetup: "test/support/chromium.ts" };

/** Tests that run on the build and not on the source. */
const ONLY_BUILT = [
  // It loads `dist` in a process with little memory.
  "packages/formats/src/**/robustness.test.ts",
  // It edits hundreds of real files, which takes too long for `npm run test:quick`.
  "test/formats/corpus.test.ts",
];

/** A project of slow tests, which are in the folder of the same name. */
const slowProject = (name: string, scheduling: object): TestProjectInlineConfiguration => ({
  test: { name, include: [`test/${name}/*.test.ts`], ...LONG_TIMEOUTS, ...scheduling },
});

export default defineConfig({
  test: {
    coverage: {
      include: ["packages/{core,react,vue,lit,i18next,vue-i18n,dom,remote,server,routing}/src/**/*.ts"],
      exclude: ["**/*.test.*"],
      // The terminal lists only the files with gaps. coverage/index.html shows every line.
      reporter: [["text", { skipFull: true, maxCols: 120 }], "text-summary", "html"],
    },
    projects: [
      {
        resolve: FROM_SOURCE,
        test: {
          name: "source",
          include: [
            "packages/*/src/**/*.test.{ts,tsx}",
            "test/{compat,conformance,docs,formats,structure}/*.test.{ts,tsx}",
          ],
          exclude: [...defaultExclude, ...ONLY_BUILT],
          ...IN_PROCESS,
          ...ON_ALL_CORES,
        },
      },
      // The build splits the code into chunks. These suites use several entries together, so they fail
      // if an entry gets its own copy of the core, or if chunks load in the wrong order.
      {
        resolve: FROM_DIST,
        test: {
          name: "built",
          include: ["test/{compat,conformance,docs}/*.test.{ts,tsx}", ...ONLY_BUILT],
          ...IN_PROCESS,
          ...ON_ALL_CORES,
        },
      },
      {
        resolve: FROM_DIST,
        test: {
          name: "released",
          include: ["test/released/**/*.test.ts"],
          ...IN_PROCESS,
          ...LONG_TIMEOUTS,
          ...WITH_CHROMIUM,
          // Only one of its files starts a browser.
          ...ON_ALL_CORES,
        },
      },
      slowProject("cli", ON_ALL_CORES),
      slowProject("browser", WITH_CHROMIUM),
      slowProject("package", ON_ALL_CORES),
      slowProject("apps", WITH_CHROMIUM),
    ],
  },
});
