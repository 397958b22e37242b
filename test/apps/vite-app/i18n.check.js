import { expect, test } from "vitest";
import { i18n } from "./src/i18n.ts";

test("the store has its text", async () => {
  await i18n.ready;
  expect(i18n.t("kind.cat")).toBe("Cat");
});
