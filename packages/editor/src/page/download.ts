import { t } from "./i18n.ts";
import type { PackBackend } from "./pack-backend.ts";
import type { EditorState } from "./state.ts";

/** Saves the file that goes back to the developers, and gives what to tell the translator. */
export const download = async (editor: EditorState, pack: PackBackend): Promise<string> => {
  await editor.save();
  const answers = pack.answers();
  const base = location.pathname
    .split("/")
    .at(-1)!
    .replace(/\.\w+$/, "");
  const link = document.createElement("a");
  link.download = `${decodeURIComponent(base) || "pack"}.translated.json`;
  link.href = URL.createObjectURL(
    new Blob([`${JSON.stringify(answers, null, 2)}\n`], { type: "application/json" }),
  );
  link.click();
  return t("downloaded", { file: link.download, count: answers.changes.length, unsaved: pack.typed.size });
};
