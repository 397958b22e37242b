import { expect, test } from "vitest";
import { createProject } from "../support/cli.ts";

test("confirm reports a save that is refused, and fails", async () => {
  const { run, write } = createProject({
    "locales/en.json": { open: "Open" },
    "locales/de.json": { open: "Auf" },
    "locales/fr.json": { open: "Ouvrir" },
  });
  await run("status");
  write("locales/en.json", { open: "Open it" });
  write("locales/de.yaml", "a: [");
  const { code, stdout, stderr } = await run("confirm", "open");
  expect(stdout).toBe('confirmed fr "open"\n1 translation confirmed, 1 refused.\n');
  expect(stderr).toContain('refused   de "open": locales/de.yaml cannot be read');
  expect(code).toBe(1);
});
