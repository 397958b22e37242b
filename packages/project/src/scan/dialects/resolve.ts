// Turns the calls of another library into usages of the project's keys.
import { faultOf } from "@verbind/core/internal";
import { readJson } from "@verbind/formats";
import type { Project } from "../../model/project.ts";
import { fillingsOf } from "../reach/patterns.ts";
import { joinTags } from "../tags.ts";
import { joined } from "../texts.ts";
import type { KeyPattern, UsageDetails } from "../usage.ts";
import { codeAt, dynamicKey } from "../use-key.ts";
import type { RecordedCall } from "./call.ts";
import { isInChannel, type KeyLookup, type LookupContext, lookupsOf } from "./lookups.ts";

const PLURAL_SUFFIX = /(_ordinal)?(_(zero|one|two|few|many|other|plural|\d))?$/;

const keysIn = (project: Project, channel: string): string[] =>
  Object.keys(project.catalogOf(project.sourceLocale, channel)?.messages ?? {});

/** The other keys that a call for `key` reaches: by its context or its count, as a group, or with a `keyPrefix`. */
const relativesOf = (context: LookupContext, call: RecordedCall, channel: string, key: string): string[] => {
  const { project, setup, keyPrefixes } = context;
  const prefixed = call.isGuess ? keyPrefixes.map((prefix) => `${prefix}.${key}`) : [];
  const relatives = prefixed.filter((other) => isInChannel(project, channel, other));
  const takesGroup = call.takesGroup || setup.takesGroups;
  if (!takesGroup && !call.contexts && !call.hasCount) return relatives;

  const stems = joined([{ pieces: [`${key}_`] }], call.contexts ?? []).map(({ pieces }) => pieces);
  const isRelative = (other: string): boolean => {
    if (other === key || !other.startsWith(key)) return false;
    if (takesGroup && other.startsWith(`${key}.`)) return true;
    const stem = call.hasCount ? other.replace(PLURAL_SUFFIX, "") : other;
    return stem === key || stems.some((pattern) => fillingsOf(pattern, stem));
  };
  return [...relatives, ...keysIn(project, channel).filter(isRelative)];
};

/** What a usage takes from its lookup. */
type ResolvedKey = Omit<UsageDetails, "tags" | "values" | "isDeferred">;

const dynamicKeys = (call: RecordedCall, lookup: KeyLookup): ResolvedKey[] => {
  const isGuess = call.isGuess || call.isForeign || call.isTest;
  const details = dynamicKey(lookup, codeAt(call.sink.source, call.place), isGuess);
  const { channels = [undefined], namesChannel } = lookup;
  return channels.map((channel) => ({ ...details, channel, namesChannel }));
};

const matchingKeys = (project: Project, channels: string[], pattern: KeyPattern): ResolvedKey[] =>
  channels.flatMap((channel) =>
    keysIn(project, channel)
      .filter((key) => fillingsOf(pattern, key))
      .map((key): ResolvedKey => ({ channel, key, kind: "guess" })),
  );

/** Code of another library may use other catalogs, so no more of it is renamed than a plain `t("key")`. */
const renamableToken = ({ isForeign }: RecordedCall, { token }: KeyLookup): ResolvedKey["token"] =>
  isForeign && (token?.form !== "literal" || token.qualifier || token.omitted) ? undefined : token;

/** The project's keys that a lookup finds. One that is known only at run time counts as found. */
const foundKeys = (context: LookupContext, call: RecordedCall, lookup: KeyLookup): ResolvedKey[] => {
  const { project } = context;
  const { pieces, channels = project.channels } = lookup;
  const [key = ""] = pieces;
  if (pieces.length > 1) {
    const matches = call.isMarkup ? matchingKeys(project, channels, pieces) : [];
    return matches.length ? matches : dynamicKeys(call, lookup);
  }
  const kind = call.isGuess || call.isForeign || call.isOptional || call.isTest ? "guess" : "key";
  const relatives = channels.flatMap((channel) =>
    relativesOf(context, call, channel, key).map((other): ResolvedKey => ({ channel, key: other, kind })),
  );
  const holders = channels.filter((channel) => isInChannel(project, channel, key));
  // A new name in the code would cut the relatives off.
  const token = relatives.length ? undefined : renamableToken(call, lookup);
  const named = lookup.channels || !holders.length ? holders : [undefined];
  return [...named.map((channel): ResolvedKey => ({ channel, key, kind, token })), ...relatives];
};

/** A call's default text as ICU, if that shows just what the library does. */
const defaultMessageOf = ({ defaultText, dialect, takesGroup }: RecordedCall): string | undefined => {
  if (!defaultText || takesGroup || /\$t\(|@[.:]/.test(defaultText)) return undefined;
  const { catalogs, problems } = readJson(JSON.stringify({ key: defaultText }), { syntax: dialect });
  const message = catalogs[0]?.messages["key"];
  return message && !problems.length && !faultOf(message) ? message : undefined;
};

/** The usage of a key that no channel of its lookup has. It is an error only if the call cannot do without it. */
const missingKey = (call: RecordedCall, lookup: KeyLookup, isSpared: boolean): ResolvedKey => {
  const channel = call.isForeign ? undefined : lookup.channels?.[0];
  const guess = { channel, key: lookup.pieces[0] ?? "", token: renamableToken(call, lookup) };
  if (isSpared || call.isGuess || call.isForeign || call.isTest) return { ...guess, kind: "guess" };
  if (!call.isOptional) return { ...guess, kind: "key" };
  const defaultMessage = channel === undefined ? undefined : defaultMessageOf(call);
  return { ...guess, kind: defaultMessage ? "key" : "guess", defaultMessage };
};

/** The usages of a call. `tested` has the keys that its file asks about with `exists` or `te`. */
export const usagesOf = (context: LookupContext, call: RecordedCall, tested: Set<string>): UsageDetails[] => {
  const items = call.keys.map((texts) =>
    texts
      .filter(({ isUndefined }) => !isUndefined)
      .flatMap((text) => lookupsOf(context, call, text))
      .map((lookup) => ({ lookup, found: foundKeys(context, call, lookup) })),
  );
  // Of a list of keys, one is enough. If none exists, the last is the one to add.
  const isSatisfied = items.length > 1 && items.flat().some(({ found }) => found.length);
  const keys = items.flatMap((item, index) =>
    item.flatMap(({ lookup, found }) => {
      const isSpared = isSatisfied || index < items.length - 1 || tested.has(lookup.pieces.join(""));
      return found.length ? found : [missingKey(call, lookup, isSpared)];
    }),
  );
  const tags = call.tags && joinTags(call.tags, context.setup.basicTags ?? []);
  return keys.map((key) => ({ ...key, tags, values: call.values, isDeferred: call.isTest }));
};
