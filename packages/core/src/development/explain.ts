import type { ProviderCatalog } from "../catalogs/catalog.ts";
import type { ErrorCode, VerbindError } from "../error.ts";
import { findMessage, messagesIn } from "../catalogs/find-message.ts";
import { parseMessage } from "../message/parse.ts";
import { faultOf } from "../message/validate.ts";
import { type Argument, type Choice, walk } from "../message/tree.ts";
import type { StoreServices } from "../store/services.ts";
import type { Lookup } from "../types/options.ts";
import { unknownChannel } from "./check-options.ts";
import { nearestName, suggestOrList } from "./nearest.ts";

const knownKeys = new WeakMap<ProviderCatalog, { version: number; keys: string[] }>();

const keysIn = (catalog: ProviderCatalog): string[] => {
  const known = knownKeys.get(catalog);
  if (known?.version === catalog.version) return known.keys;
  const keys = [...messagesIn(catalog.messages).keys()];
  knownKeys.set(catalog, { version: catalog.version, keys });
  return keys;
};

/** Points to another channel that has the key, which may be written as in i18next: `settings:title`. */
const inOtherChannel = ({ registry }: StoreServices, { key, locale }: Lookup): string | undefined => {
  for (const channel of registry.channels) {
    const bareKey = key.startsWith(`${channel}:`) ? key.slice(channel.length + 1) : key;
    const hasKey = registry.chain(locale, channel).some(({ messages }) => findMessage(messages, bareKey));
    if (hasKey)
      return `Did you mean "${bareKey}" in the channel "${channel}"? Pass { channel: "${channel}" }.`;
  }
  return undefined;
};

const explainMissingKey = (services: StoreServices, lookup: Lookup): string => {
  const { key, channel, locale } = lookup;
  const [channelMistake] = unknownChannel(services, channel);
  if (channelMistake) return channelMistake;

  const chain = services.registry.chain(locale, channel);
  if (chain.length === 0)
    return `There is no catalog for "${locale}". Pass messages or providers to createI18n.`;
  if (chain.some(({ hasFailed }) => hasFailed))
    return "A catalog has failed to load. Call reload() to try again.";

  const keys = chain.flatMap(keysIn);
  const member = keys.find((other) => other.startsWith(`${key}.`));
  if (member) return `"${key}" is a group of messages. Did you mean "${member}"?`;
  if (keys.includes(`default.${key}`)) return "The catalog is a module. Use its default export.";
  const meant = nearestName(key, keys) ?? keys.find((other) => other.endsWith(`.${key}`));
  if (meant) return `Did you mean "${meant}"?`;
  return inOtherChannel(services, lookup) ?? `Add "${key}" to the catalog of "${chain.at(-1)?.locale}".`;
};

const NUMBER_REMEDY = "Pass a number, a bigint or numeric text.";
const DATE_REMEDY =
  "Pass a Date, a timestamp, ISO text or a Temporal value, and check that the timeZone exists.";

/** By an argument's type, or by a formatter's name. */
const VALUE_REMEDIES: Record<string, string> = {
  number: NUMBER_REMEDY,
  plural: NUMBER_REMEDY,
  selectordinal: NUMBER_REMEDY,
  money: 'Pass a numeric amount, and a currency code such as "EUR".',
  date: DATE_REMEDY,
  time: DATE_REMEDY,
  relative: DATE_REMEDY,
  list: Intl.ListFormat
    ? "Pass an array."
    : "This runtime has no Intl.ListFormat: import @formatjs/intl-listformat.",
};

/** The type that a key's message gives to the argument in `placeholder`, such as `{day}`. */
const typeOf = (
  { registry }: StoreServices,
  { key, channel, locale }: Lookup,
  placeholder: unknown,
): string => {
  const catalog = registry.chain(locale, channel).find(({ messages }) => findMessage(messages, key));
  const message = findMessage(catalog?.messages, key) ?? "";
  let type: (Argument | Choice)["type"];
  walk(faultOf(message) ? [] : parseMessage(message), (piece) => {
    if ("type" in piece && `{${piece.name}}` === placeholder) type ??= piece.type;
  });
  return type ?? "";
};

const explainInvalidValue: Explain = (error, services) => {
  const { key, channel, cause } = error;
  const isFormatter = channel === "formatters";
  const remedy = VALUE_REMEDIES[isFormatter ? key : typeOf(services, error, cause)];
  const subject = isFormatter ? `The formatter "${key}"` : `In "${key}", ${cause}`;
  return `${subject} cannot show its value. ${remedy ?? "Pass text or a number. An element needs <Trans> or parts."}`;
};

type Explain = (error: VerbindError & Lookup, services: StoreServices) => string;

/** The adapters and layers create the other errors without a store, and those always have their remedy. */
const EXPLANATIONS: Record<Exclude<ErrorCode, "no-provider" | "unsupported-api">, Explain> = {
  "missing-key": ({ key, channel, locale }, services) =>
    explainMissingKey(services, { key: String(key), channel, locale }),
  "missing-value": ({ key, cause }) =>
    `The message "${key}" needs ${cause}, which is undefined. Pass it in the values, or pass null to show nothing.`,
  "invalid-value": explainInvalidValue,
  "invalid-message": ({ key, locale }) =>
    `Fix the message "${key}" in the catalog of "${locale}". To show a brace as text, quote it: '{'.`,
  "load-failed": ({ locale }) =>
    `A provider's load has failed for "${locale}". Check its URL or import; setLocale, load or reload tries again.`,
  "unsupported-locale": ({ locale }, { registry }) =>
    `No catalog serves "${locale}". ${suggestOrList(locale, registry.locales, "The locales are:")}`,
  "invalid-binding": () => "Fix the element's data-t attributes. Until then it is left as it is.",
  "missing-polyfill": () => 'Until the polyfill is imported, every count but 1 takes the form "other".',
};

/** Adds a sentence with the cause and the remedy to an error's message. */
export const explainError = (error: VerbindError, services: StoreServices): void => {
  if (error.code === "no-provider" || error.code === "unsupported-api") return;
  const { message, stack } = error;
  error.message = `${message.trimEnd()}\n${EXPLANATIONS[error.code](error as VerbindError & Lookup, services)}`;
  // Consoles print the stack, which begins with the message that the error was created with.
  if (stack) error.stack = stack.replace(message, () => error.message);
};
