import { targetLocales } from "../../model/keys.ts";
import { overlaysOf } from "../../model/overlays.ts";
import type { Project } from "../../model/project.ts";
import type { CheckCode, Finding } from "../../problems/codes.ts";
import type { StatusFile } from "../../status/file.ts";
import { jobOf } from "../../status/job.ts";

/** The translations that are outdated or drafts. */
export const checkStates = (project: Project, status: StatusFile): Finding[] => {
  if (!status.sources && !status.translations && !overlaysOf(project).length) return [];
  const { locales, rows } = jobOf(project, status, targetLocales(project));
  return rows.flatMap(({ channel, key, source, translations }) =>
    translations.flatMap(({ previous, isDraft }, index) => {
      const locale = locales[index]!;
      const finding = (code: CheckCode, message: string): Finding => {
        const { file, line } = project.catalogOf(locale, channel)!.entries[key]!;
        return { code, file: file!, line, locale, channel, key, message };
      };
      return [
        ...(previous === undefined
          ? []
          : [
              finding(
                "outdated-translation",
                `it was made from ${JSON.stringify(previous)}, and the source is now ${JSON.stringify(source)}`,
              ),
            ]),
        ...(isDraft ? [finding("draft-translation", "it is a draft, and nobody has confirmed it")] : []),
      ];
    }),
  );
};
