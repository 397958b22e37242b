import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";

/** The Chromium in `CHROMIUM`, else one on `PATH`, else the one for Linux that npm has installed. */
export const findChromium = async () => {
  const onPath = ["chromium", "chromium-browser", "google-chrome"]
    .flatMap((name) => (process.env.PATH ?? "").split(delimiter).map((folder) => join(folder, name)))
    .find((path) => existsSync(path));
  const given = process.env.CHROMIUM || onPath;
  if (given) return given;
  if (process.platform !== "linux") throw new Error("No Chromium found: set CHROMIUM to its executable.");
  return (await import("@sparticuz/chromium")).default.executablePath();
};

/**
 * Vitest calls this once, before any test file. The Chromium from npm is unpacked on first use, and a test file that
 * ran beside that one could otherwise start a half-written executable.
 */
export const setup = async () => {
  if (process.platform === "linux") await findChromium();
};
