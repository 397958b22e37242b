// Where a library looks for a key: its namespaces as channels, `ns:key`, and `keyPrefix`.
import { distinct, own } from "@verbind/core/internal";
import { holderOf } from "../../model/forms.ts";
import type { Project } from "../../model/project.ts";
import { joined, type PossibleText } from "../texts.ts";
import type { KeyToken } from "../usage.ts";
import { tokenOf } from "../use-key.ts";
import type { LibrarySetup, OptionTexts, RecordedCall } from "./call.ts";

/** A project, and what all the set-up code of one library says. */
export interface LookupContext {
  project: Project;
  setup: LibrarySetup;
  /** The values of `keyPrefix` in the app. A `t` that is passed around may have any of them. */
  keyPrefixes: string[];
}

/** One key or pattern that a call may ask for. */
export interface KeyLookup extends PossibleText {
  /** In the order in which they are searched. Absent if they cannot be told. */
  channels: string[] | undefined;
  namesChannel: boolean | undefined;
  token: KeyToken | undefined;
}

const joinTexts = (all: (OptionTexts | undefined)[]): OptionTexts | undefined => {
  if (all.includes("unknown")) return "unknown";
  const texts = all.flatMap((each) => each ?? []);
  return texts.length ? distinct(texts) : undefined;
};

/** What holds in an app that may run any of these set-ups. */
export const joinSetups = (setups: LibrarySetup[]): LibrarySetup => ({
  defaultNamespaces: joinTexts(setups.map((setup) => setup.defaultNamespaces)),
  fallbackNamespaces: joinTexts(setups.map((setup) => setup.fallbackNamespaces)),
  namespaceSeparators: joinTexts(setups.map((setup) => setup.namespaceSeparators)),
  nsModes: joinTexts(setups.map((setup) => setup.nsModes)),
  basicTags: joinTexts(setups.map((setup) => setup.basicTags)),
  takesGroups: setups.some((setup) => setup.takesGroups),
});

/** Whether the source locale has a key, as a message or as a form of one. */
export const isInChannel = (project: Project, channel: string, key: string): boolean =>
  !!own(project.catalogOf(project.sourceLocale, channel)?.entries, key) || !!holderOf(project, channel, key);

const channelOf = ({ channels, aliases, config }: Project, namespace: string): string => {
  if (channels.includes(namespace)) return namespace;
  const name = namespace === "translation" || namespace === config.defaultChannel ? "default" : namespace;
  return aliases.get(name) ?? name;
};

const searched = ({ project, setup }: LookupContext, namespaces: OptionTexts): string[] | undefined => {
  const all = joinTexts([namespaces, setup.fallbackNamespaces]);
  return all === "unknown" ? undefined : all?.map((namespace) => channelOf(project, namespace));
};

const namespacesOf = ({ namespaces, followsNsMode }: RecordedCall, setup: LibrarySetup): OptionTexts => {
  if (!namespaces) return setup.defaultNamespaces ?? ["default"];
  const fallsBack = setup.nsModes === "unknown" || setup.nsModes?.includes("fallback");
  return followsNsMode && !fallsBack && namespaces !== "unknown" ? namespaces.slice(0, 1) : namespaces;
};

/** As in i18next, a text with a space or punctuation before its first dot is a sentence, and has no namespace. */
const isSentence = (key: string): boolean => /^[^.]*[ ,?!;]/.test(key);

/** The lookup that `settings:title` stands for. */
const withNamespace = (context: LookupContext, lookup: KeyLookup, separator: string): KeyLookup => {
  const [head = "", ...tail] = lookup.pieces;
  const [second = "", ...others] = tail;
  if (!head && second.startsWith(separator))
    return { ...lookup, channels: undefined, pieces: [second.slice(separator.length), ...others] };
  const [namespace = "", ...parts] = head.split(separator);
  if (!namespace || !parts.length || isSentence(head)) return lookup;
  // An app may have turned the separator off in a way that the scan does not see.
  const { project } = context;
  if ((lookup.channels ?? project.channels).some((channel) => isInChannel(project, channel, head)))
    return lookup;
  return {
    ...lookup,
    channels: searched(context, [namespace]),
    namesChannel: true,
    pieces: [parts.join("."), ...tail],
    token:
      lookup.token && !lookup.token.omitted
        ? { ...lookup.token, qualifier: namespace + separator }
        : undefined,
  };
};

const separatorOf = ({ dialect }: RecordedCall, { namespaceSeparators }: LibrarySetup): string => {
  if (dialect !== "i18next") return "";
  return namespaceSeparators === "unknown" ? ":" : (namespaceSeparators?.[0] ?? ":");
};

/** The lookups of one text that a call's key may be. */
export const lookupsOf = (context: LookupContext, call: RecordedCall, text: PossibleText): KeyLookup[] => {
  const channels = searched(context, namespacesOf(call, context.setup));
  const plain = { ...text, channels, namesChannel: call.namesChannel, token: tokenOf(text, call.place) };
  const prefixes = call.keyPrefix ?? [{ pieces: [""] }];
  const prefixed = prefixes.flatMap((prefix): KeyLookup[] => {
    const [start, ...rest] = prefix.pieces;
    if (!start && !rest.length) return [plain];
    // A token cannot be renamed for one prefix if it serves another too.
    const token = prefixes.length === 1 && plain.token ? { ...plain.token, omitted: `${start}.` } : undefined;
    const texts = joined(joined([prefix], [{ pieces: ["."] }]), [text]);
    return texts.map((whole) => ({ ...plain, ...whole, token }));
  });
  const separator = separatorOf(call, context.setup);
  return separator ? prefixed.map((lookup) => withNamespace(context, lookup, separator)) : prefixed;
};
