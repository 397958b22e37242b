import { defineConfig } from "tsdown";
import { bundleForBrowser } from "./scripts/bundle-for-browser.ts";

export default defineConfig({
  entry: {
    index: "packages/core/src/index.ts",
    development: "packages/core/src/development.ts",
    react: "packages/react/src/index.ts",
    "react/server": "packages/react/src/server.ts",
    vue: "packages/vue/src/index.ts",
    lit: "packages/lit/src/index.ts",
    i18next: "packages/i18next/src/index.ts",
    "vue-i18n": "packages/vue-i18n/src/index.ts",
    dom: "packages/dom/src/index.ts",
    remote: "packages/remote/src/index.ts",
    server: "packages/server/src/index.ts",
    routing: "packages/routing/src/index.ts",
    formats: "packages/formats/src/index.ts",
    node: "packages/project/src/index.ts",
    vite: "packages/vite/src/index.ts",
    next: "packages/next/src/index.ts",
    "next/*": "packages/next/src/{client,config,proxy,server,unconfigured}.ts",
    nuxt: "packages/nuxt/src/index.ts",
    "nuxt/*": ["packages/nuxt/src/runtime/*.ts", "!**/*.test.ts", "!**/*.d.ts"],
    cli: "packages/cli/src/index.ts",
  },
  platform: "neutral",
  // Next.js picks a module by its exact name, so `next/navigation` must not become `next/navigation.js`.
  deps: { neverBundle: [/^node:/, /^virtual:/, /^#/, /^next\//] },
  target: "es2022",
  dts: true,
  sourcemap: true,
  hash: false,
  logLevel: "warn",
  plugins: [bundleForBrowser()],
  inputOptions: { preserveEntrySignatures: "allow-extension", checks: { pluginTimings: false } },
  outputOptions: {
    chunkFileNames: "chunks/[name].js",
    banner: ({ name }) => (name === "react" || name === "next-client" ? '"use client";' : ""),
    codeSplitting: {
      includeDependenciesRecursively: false,
      groups: [
        {
          name: "core",
          test: /packages.core.src.(?!index|internal|extras|development)(?!.*\.d\.ts)/,
        },
        // A chunk for each file of the formats, so that an app that imports one reader gets no other's parser.
        {
          name: (id) =>
            /packages.(formats).src.(?!index|internal)(.+)(?<!\.d)\.ts$/.exec(id)?.slice(1).join("/"),
        },
        // The boundary between Server and Client Components is a file's, so no server code may share this chunk.
        { name: "next-client", test: /packages.next.src.client[\\/](?!.*\.d\.ts)/ },
        // Apart, so that an app without them does not keep their imports from the framework.
        { name: "lit-picker", test: /packages.lit.src.language-picker\.ts/ },
        { name: "vue-components", test: /packages.vue.src.(provider|language-picker)\.ts/ },
        // Were these in their entries, those would also export what the components need.
        { name: "vue", test: /packages.vue.src.(?!index)(?!.*\.d\.ts)/ },
        { name: "lit", test: /packages.lit.src.(?!index)(?!.*\.d\.ts)/ },
      ],
    },
  },
});
