// The types of the layers, and of all entries under older settings. `describeTypes` has those of Verbind's own API.
import { writeFile } from "node:fs/promises";
import { join } from "node:path";
import { beforeAll, describe, expect, test } from "vitest";
import { exports } from "../../package.json";
import { allInstalled, run, tool, useTarball } from "./consumer.ts";

const packed = useTarball();
let app;

beforeAll(async () => {
  const frameworks = await allInstalled("@types/react", "vue", "lit");
  app = await packed.install("package/types", [packed.tarball, ...frameworks]);
});

// Each wrong use in these files is marked as an expected error, so types that have become `any` fail the check.
describe("with a layer", () => {
  const errorsIn = (name) => run(app, tool("vue-tsc"), "--project", `layers/tsconfig.${name}.json`);

  test('everyday calls compile through the names "i18next" and "react-i18next"', async () => {
    expect(await errorsIn("i18next")).toBe("");
  });

  test('everyday calls compile through the name "vue-i18n", and $t is vue-i18n\'s', async () => {
    expect(await errorsIn("vue-i18n")).toBe("");
  });

  test("$t stays vue-i18n's beside verbind/vue, whose own keys are still checked", async () => {
    expect(await errorsIn("mixed")).toBe("");
  });
});

test("every entry has its types under the moduleResolution node10", async () => {
  const names = Object.keys(exports).flatMap((name) =>
    name.endsWith(".json") ? [] : `verbind${name.slice(1)}`,
  );
  const ambient = names.filter((name) => name.startsWith("verbind/client"));
  const declared = ["virtual:verbind", "i18next", "react-i18next", "vue-i18n"];
  const modules = [...names.filter((name) => !ambient.includes(name)), ...declared];
  const lines = [
    ...ambient.map((name) => `/// <reference types="${name}" />`),
    ...modules.map((name, index) => `export * as entry${index} from "${name}";`),
    'import { useTranslation } from "react-i18next";',
    'import { useI18n } from "vue-i18n";',
    "// @ts-expect-error",
    'export const fromReact: number = useTranslation().t("a");',
    "// @ts-expect-error",
    'export const fromVue: number = useI18n().t("a");',
  ];
  await writeFile(join(app, "entries.ts"), lines.join("\n"));
  const flags = "--moduleResolution node10 --module esnext --target es2022 --strict --skipLibCheck --noEmit";
  expect(modules).toContain("verbind/react/server");
  expect(await run(app, tool("vue-tsc"), ...flags.split(" "), "entries.ts")).toBe("");
});
