import { expect, test } from "vitest";
import { createFiles } from "../../../../test/support/files.ts";
import { currentKeys } from "../model/keys.ts";
import { openProject } from "../model/read.ts";
import { addLocale } from "./add.ts";

const po = (date, keys) =>
  `msgid ""\nmsgstr "Project-Id-Version: Shop 2\\nPOT-Creation-Date: ${date} 10:00+0000\\n"\n` +
  keys.map((key) => `\nmsgid "${key}"\nmsgstr ""\n`).join("");

const OLD = { "locales/ab.po": po("2020-01-01", ["Open", "Close", "Dropped"]) };

test.each(["de.po", "messages.pot"])(
  "a new PO file has the keys and the date of the latest %s",
  async (latest) => {
    const { root, read } = createFiles({
      ...OLD,
      [`locales/${latest}`]: po("2024-05-06", ["Open", "Close"]),
    });
    const { project } = await addLocale(await openProject({ root }), "cs");
    expect(currentKeys(project, "default").sort()).toEqual(["Close", "Open"]);
    expect(read("locales/cs.po")).toMatch(/Shop 2[^]*POT-Creation-Date: 2024-05-06/);
    expect(read("locales/cs.po")).not.toContain("Dropped");
  },
);
