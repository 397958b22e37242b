import { defineConfig } from "tsdown";

export default defineConfig({
  entry: {
    index: "packages/core/src/index.ts",
    react: "packages/react/src/index.ts",
    vue: "packages/vue/src/index.ts",
    lit: "packages/lit/src/index.ts",
  },
  platform: "neutral",
  target: "es2022",
  dts: true,
  hash: false,
  logLevel: "warn",
  outputOptions: {
    banner: ({ name }) => (name === "react" ? '"use client";' : ""),
  },
});
