import { cpSync } from "node:fs";
import { join } from "node:path";
import { createFiles } from "./files.ts";

const ROOT = join(import.meta.dirname, "../..");

/** An app with these files and the built package in its `node_modules`. Tools come from this checkout. */
export const createApp = (contents) => {
  const files = createFiles({ "package.json": { type: "module" }, ...contents });
  for (const name of ["package.json", "client", "client.d.ts", "dist"])
    cpSync(join(ROOT, name), files.path(`node_modules/verbind/${name}`), { recursive: true });
  return files;
};

export const verbindPlugin = async (options) => (await import(join(ROOT, "dist/vite.js"))).verbind(options);
