import { mkdirSync, mkdtempSync, readdirSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { rm } from "node:fs/promises";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { onTestFinished } from "vitest";

/** A folder with these files, which is removed after the test. */
export const createFiles = (files = {}) => {
  const root = mkdtempSync(join(tmpdir(), "verbind-"));
  // Vite may still be writing its cache after its server has closed.
  onTestFinished(() => rm(root, { recursive: true, force: true, maxRetries: 5 }));
  const write = (path, content) => {
    mkdirSync(dirname(join(root, path)), { recursive: true });
    writeFileSync(
      join(root, path),
      content.constructor === Object ? `${JSON.stringify(content, null, 2)}\n` : content,
    );
  };
  for (const [path, content] of Object.entries(files)) write(path, content);
  const list = (folder = "") =>
    readdirSync(join(root, folder), { recursive: true })
      .filter((path) => statSync(join(root, folder, path)).isFile())
      .sort();
  return {
    root,
    write,
    list,
    read: (path) => readFileSync(join(root, path), "utf8"),
    path: (path) => join(root, path),
  };
};
