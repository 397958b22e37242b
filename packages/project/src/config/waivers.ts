import type { Finding } from "../problems/codes.ts";
import { matcher } from "../support/matcher.ts";
import type { Config, Waiver } from "./config.ts";

const toTest = (waiver: Waiver): ((finding: Partial<Finding>) => boolean) => {
  const tests = Object.entries(waiver).map(([field, pattern]) => ({
    field: field as keyof Waiver,
    matches: matcher([pattern]),
  }));
  return (finding) =>
    tests.every(({ field, matches }) => {
      const value = finding[field];
      return value !== undefined && matches(value);
    });
};

/** Returns a function that tells whether the config waives a problem. */
export const waiverFor = (config: Config): ((finding: Partial<Finding>) => boolean) => {
  const tests = (config.check?.waive ?? []).map(toTest);
  return (finding) => tests.some((matches) => matches(finding));
};
