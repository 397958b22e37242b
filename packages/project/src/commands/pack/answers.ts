import { own } from "@verbind/core/internal";
import { compare, createSource, FileError, parseJson } from "@verbind/formats/internal";
import { holderOf, ownFormAt } from "../../model/forms.ts";
import type { Project } from "../../model/project.ts";
import { createRenamer, spellingsAt } from "../../status/former.ts";
import { respellChange } from "../../status/respell.ts";
import type { Answers } from "../../status/types.ts";
import { type Delivery, noticeOn } from "./delivery.ts";

const FIELDS = ["locale", "channel", "key", "message", "base", "source"] as const;

/** Reads the file that an HTML pack saves. */
export const readAnswers = (project: Project, bytes: Uint8Array): Delivery => {
  const text = createSource(bytes);
  if (text.encoding.isGuess) throw new FileError("it is not UTF-8, as it was when it was saved", 1);
  const list = parseJson(text).members.findLast(({ name }) => name === "changes")?.value;
  const answers: Partial<Answers> | null = JSON.parse(text.text);
  if (answers?.format !== "verbind-answers" || !Array.isArray(answers.changes))
    throw new FileError("it is not the file that an HTML pack saves", 1);
  if (answers.version !== 1)
    throw new FileError("it is not of version 1; a later Verbind may have packed it", 1);

  const renamed = createRenamer(project);
  const delivery: Delivery = { changes: [], notices: [] };
  for (const [index, change] of answers.changes.entries()) {
    const line = text.lineAt(list!.members[index]!.start);
    const lacking = FIELDS.find((field) => typeof change?.[field] !== "string");
    if (lacking) {
      delivery.notices.push(noticeOn({ line }, "refused", `change ${index + 1} lacks its ${lacking}`));
      continue;
    }
    const today = renamed(change);
    const spellings = spellingsAt(project, today);
    const { locale, channel, key, message, source, base: packed, sent } = respellChange(today, spellings);
    const [current, currentSource] = [locale, project.sourceLocale].map((name): string | undefined =>
      holderOf(project, channel, key) === undefined
        ? own(project.catalogOf(name, channel)?.messages, key)
        : ownFormAt(project, { locale: name, channel, key }),
    );
    const isOwn =
      Array.isArray(sent) && sent.some((text) => compare(`${text}`, current ?? "", locale) === "same");
    const base = isOwn ? current : packed;
    // A confirmation lapses when either text changes.
    const hasLapsed =
      message === base
        ? current !== base || currentSource !== source
        : message === current && currentSource !== source;
    if (locale === project.sourceLocale)
      delivery.notices.push(noticeOn({ line, locale, key }, "refused", "a pack does not change the source"));
    else if (message && !hasLapsed)
      delivery.changes.push({
        line,
        locale,
        channel,
        key,
        message,
        base,
        source,
        isDraft: change.isDraft === true,
      });
  }
  return delivery;
};
