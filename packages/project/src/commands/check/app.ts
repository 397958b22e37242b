import { flatName } from "../../message/faults.ts";
import type { Project } from "../../model/project.ts";
import { joinFormats } from "../../scan/formats.ts";
import type { KeyUse } from "../../scan/match.ts";
import { fillingsOf } from "../../scan/reach/patterns.ts";
import type { Scan } from "../../scan/scan.ts";
import type { FormatNames, Usage } from "../../scan/usage.ts";
import type { KeyRef } from "../../support/refs.ts";

/** What the code does with messages, for the checks that a catalog alone cannot decide. */
export interface AppFacts {
  /** The names that the stores' option `formats` defines. */
  formats: FormatNames;
  /** Whether a key's tag is shown as text, with a usage that does so if one is known. */
  showsAsText(ref: KeyRef, tag: string): { usage: Usage | undefined } | undefined;
  /** Whether a key has calls, and each of them is seen to pass a value. */
  passes(ref: KeyRef, name: string): boolean;
}

/** The value of `{user.name}` may be given as `user` or as `user_name`. */
const givesValue = ({ values = [] }: Usage, name: string): boolean =>
  values.some((given) => flatName(given) === flatName(name) || name.startsWith(`${given}.`));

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
  const passes: AppFacts["passes"] = (ref, name) => {
    const named = places.get(ref.channel)?.get(ref.key) ?? [];
    const calls = named.filter(({ isDeferred }) => !isDeferred);
    // A dynamic call counts where nothing else can be the one that shows the message.
    const isIndirect = calls.length === 0 || calls.length < named.length;
    const possible = dynamic.filter(
      (usage) => (isIndirect || usage.kind === "prefix") && mayBeOf(usage, ref),
    );
    const all = [...calls, ...possible];
    return all.length > 0 && all.every((usage) => givesValue(usage, name));
  };
  const seesAllStores = scan.storeFormats.length > 0 && scan.failures.length === 0;
  return { formats: seesAllStores ? joinFormats(scan.storeFormats) : "unknown", showsAsText, passes };
};
