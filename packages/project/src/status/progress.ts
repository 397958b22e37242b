import type { Job, Progress } from "./types.ts";

/** Counts the translations of each locale of a job by their state. */
export const progressOf = ({ locales, rows }: Job): Progress[] =>
  locales.map((locale, index) => {
    const progress = {
      locale,
      total: rows.length,
      translated: 0,
      missing: 0,
      outdated: 0,
      draft: 0,
      inherited: 0,
    };
    for (const { translations } of rows) progress[translations[index]!.state]++;
    return progress;
  });
