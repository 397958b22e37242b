import type { PackText, ReturnedTranslation } from "./types.ts";

/** It has a text, at which somebody should look. */
export const needsReview = ({ message, state }: PackText): boolean => !!message && state !== "translated";

/** What a state says, in our words, in XLIFF's, or in those that a translator would type. */
export const verdictOf = (state = ""): ReturnedTranslation["verdict"] => {
  if (
    /^(ok(ay)?|translated|done|confirmed|reviewed|approved|final|signed-off|yes|[✓✔])\W*$/i.test(state.trim())
  )
    return "approved";
  return /^(draft|fuzzy|needs-(review|adaptation|l10n).*)$/i.test(state.trim()) ? "doubted" : undefined;
};

/** Whether a text has the form of a row's stamp. */
export const isStamp = (text = ""): boolean => /^v\d+\.\w+\.\w+\.[\w-]+:/.test(text);
