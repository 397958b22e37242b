import { expect, test } from "vitest";
import { chooseImports } from "./auto-imports.ts";

const VERBIND = [{ name: "useLocale", from: "verbind/vue" }];
const FOLDERS = ["/site", "/layers/base/app"];

test.each(["/site/node_modules/@nuxt/ui/useLocale.js", "/modules/ui/useLocale.js", "some-package"])(
  "Verbind's composable wins over the one from %s",
  (from) => {
    const chosen = chooseImports(VERBIND, [{ name: "useLocale", from }], FOLDERS);
    expect(chosen).toEqual([{ ...VERBIND[0], priority: 2 }]);
  },
);

test.each([
  { name: "useLocale", from: "/site/composables/locale.ts" },
  { name: "default", as: "useLocale", from: "/layers/base/app/composables/useLocale.ts" },
])("the app's own composable in $from keeps its name", (own) => {
  expect(chooseImports(VERBIND, [own], FOLDERS)).toEqual([]);
});
