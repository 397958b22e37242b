import { join } from "node:path";
import vue from "@vitejs/plugin-vue";
import { defineConfig } from "vite";
import { verbind } from "../dist/vite.js";
import { showSource } from "./show-source.ts";

const packages = join(import.meta.dirname, "../packages");

export default defineConfig({
  plugins: [vue(), verbind(), showSource()],
  resolve: {
    // The source, so that an edit shows at once.
    alias: [
      { find: /^verbind$/, replacement: join(packages, "core/src/index.ts") },
      { find: /^verbind\/(.+)$/, replacement: join(packages, "$1/src/index.ts") },
    ],
    dedupe: ["react", "react-dom", "vue", "lit"],
  },
});
