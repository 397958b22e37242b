import { expect, test } from "vitest";
import { createFiles } from "../../../../test/support/files.ts";
import { openProject } from "../model/read.ts";
import { newFile } from "./new-file.ts";

const angular = (language) =>
  `<xliff version="1.2"><file source-language="en" ${language} original="ng2.template"><body>` +
  `<trans-unit id="1"><source>Hi</source></trans-unit></body></file></xliff>`;

test.each([[["ui", "ui/src/locale"]], [["ui/src/locale", "ui"]]])(
  "Angular's new locale goes beside the other translations with the dir %j",
  async (dir) => {
    const { root } = createFiles({
      "ui/messages.xlf": angular(""),
      "ui/src/locale/messages.de.xlf": angular('target-language="de"'),
    });
    expect(newFile(await openProject({ root, dir }), "fr", "ui").path).toBe("ui/src/locale/messages.fr.xlf");
  },
);
