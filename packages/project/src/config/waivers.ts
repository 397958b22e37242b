import type { Finding, Waiver } from "../problems/codes.ts";
import { matcher } from "../support/matcher.ts";
import type { Config } from "./config.ts";

/** Whether the config waives a problem. */
export const waiverFor = (config: Config): ((finding: Partial<Finding>) => boolean) => {
  const waivers = (config.check?.waive ?? []).map((waiver) =>
    Object.entries(waiver).map(([field, pattern]) => [field as keyof Waiver, matcher([pattern])] as const),
  );
  return (finding) =>
    waivers.some((waiver) =>
      waiver.every(([field, matches]) => finding[field] !== undefined && matches(finding[field])),
    );
};
