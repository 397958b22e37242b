import { distinct } from "@verbind/core/internal";
import { fillsArgument } from "../message/faults.ts";
import { appleValues, isInteger } from "../model/apple-values.ts";
import type { Project } from "../model/project.ts";
import type { KeyRef } from "../support/refs.ts";
import { joinFormats } from "./formats.ts";
import { type KeyUse, matchUsages } from "./match.ts";
import { type PlacesOf, placesIn } from "./places.ts";
import { fillingsOf } from "./reach/patterns.ts";
import type { Scan } from "./scan.ts";
import type { FormatNames, Usage } from "./usage.ts";

/** What the code does with messages, for the checks that a catalog alone cannot decide. */
export interface AppFacts {
  /** The names that the stores' option `formats` defines. */
  formats: FormatNames;
  /** Whether a key's tag is shown as text, with a usage that does so if one is known. */
  showsAsText(ref: KeyRef, tag: string): { usage: Usage | undefined } | undefined;
  /** The values that each call of a key is seen to pass. A key without calls has none. */
  valuesOf(ref: KeyRef): string[];
  placesOf: PlacesOf;
}

const mayRender = ({ tags = [] }: Usage, tag: string): boolean => tags === "unknown" || tags.includes(tag);

/** Gathers the facts from a scan of the code. */
export const appFacts = ({ aliases }: Project, scan: Scan, { places }: KeyUse): AppFacts => {
  const dynamic = scan.usages.filter(({ kind }) => kind === "prefix" || kind === "unresolved");
  let quoted: Set<string> | undefined;
  const isMentioned = (key: string): boolean => {
    quoted ??= scan.quoted();
    return quoted.has(key);
  };
  const mayBeOf = (usage: Usage, { channel, key }: KeyRef): boolean => {
    if (usage.channel !== undefined && (aliases.get(usage.channel) ?? usage.channel) !== channel)
      return false;
    if (usage.pattern) return !!fillingsOf(usage.pattern, key);
    return isMentioned(key);
  };

  const showsAsText: AppFacts["showsAsText"] = (ref, tag) => {
    const usages = places.get(ref.channel)?.get(ref.key) ?? [];
    const showing = usages.filter(({ isDeferred }) => !isDeferred);
    const usage = showing.find((other) => other.kind === "key" && !mayRender(other, tag));
    if (usage) return { usage };
    if (showing.some((other) => mayRender(other, tag))) return undefined;
    if (dynamic.some((other) => mayRender(other, tag) && mayBeOf(other, ref))) return undefined;
    if (scan.failures.length > 0 && isMentioned(ref.key)) return undefined;
    return { usage: undefined };
  };
  const valuesOf: AppFacts["valuesOf"] = (ref) => {
    const named = places.get(ref.channel)?.get(ref.key) ?? [];
    const calls = named.filter(({ isDeferred }) => !isDeferred);
    // A dynamic call counts where nothing else can be the one that shows the message.
    const isIndirect = calls.length === 0 || calls.length < named.length;
    const possible = dynamic.filter(
      (usage) => (isIndirect || usage.kind === "prefix") && mayBeOf(usage, ref),
    );
    const all = [...calls, ...possible];
    const names = distinct(all.flatMap(({ values = [] }) => values));
    return names.filter((name) => all.every(({ values }) => fillsArgument(values, name)));
  };
  const seesAllStores = scan.storeFormats.length > 0 && scan.failures.length === 0;
  return {
    formats: seesAllStores ? joinFormats(scan.storeFormats) : "unknown",
    showsAsText,
    valuesOf,
    placesOf: placesIn(places),
  };
};

/** Scans a project's code for the facts. The parser is loaded only now. */
export const scanApp = async (project: Project): Promise<AppFacts> => {
  const { scanCode } = await import("./scan.ts");
  const scan = await scanCode(project);
  return appFacts(project, scan, matchUsages(project, scan));
};

/** The values that every call of a key passes, as its file's format and the scanned code tell. A translation may use them. */
export const passedValues = (project: Project, ref: KeyRef, app: Partial<AppFacts> | undefined): string[] => {
  const values = appleValues(project, ref);
  const names = values.map(({ name }) => name);
  if (values.some(isInteger)) names.push("count");
  return distinct([...names, ...(app?.valuesOf?.(ref) ?? [])]);
};
