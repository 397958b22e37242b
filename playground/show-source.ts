import { readFileSync } from "node:fs";
import { extname, join } from "node:path";
import { createHighlighter } from "shiki";
import type { Plugin } from "vite";

const THEMES = { light: "github-light-high-contrast", dark: "github-dark-high-contrast" };

/** Replaces each `<!-- source: FILE -->` in the page with that file, highlighted. */
export const showSource = (): Plugin => {
  const highlighter = createHighlighter({
    themes: Object.values(THEMES),
    langs: ["ts", "tsx", "vue", "html"],
  });
  return {
    name: "show-source",
    async transformIndexHtml(page) {
      const { codeToHtml } = await highlighter;
      return page.replace(/<!-- source: (\S+) -->/g, (_, file: string) =>
        codeToHtml(readFileSync(join(import.meta.dirname, file), "utf8").trim(), {
          lang: extname(file).slice(1),
          themes: THEMES,
          defaultColor: "light-dark()",
        }),
      );
    },
  };
};
