import type { Part, Scope } from "@verbind/core";
import { inlineMessages, isString, reportTo } from "@verbind/core/internal";
import { attached, type LayerStore } from "./attached.ts";
import { defaultOf, toIcuMessage } from "./default-text.ts";
import { joinGroup, namesInGroup } from "./groups.ts";
import { findIn, type FoundKey, placesOf, type ScopedKey } from "./lookup.ts";
import { checkTOptions, refusals } from "./refusals.ts";
import type { OneOrMore, TOptions } from "./types.ts";
import { valuesOf } from "./values.ts";

/** Where a `t` gets its text. `onScope` is told of each scope that is read. */
export interface TextSupply {
  store: LayerStore;
  onScope?(scope: Scope): void;
}

/** A message with its values, and the store that can show it. */
interface BoundMessage {
  store: LayerStore;
  key: string;
  values: object;
  scope: Scope;
}

/** One call of `t`, of `exists` or of `<Trans>`. */
export class TranslationCall {
  readonly #supply: TextSupply;
  readonly #store: LayerStore;
  readonly #options: TOptions;
  readonly #places: ScopedKey[];
  /** The place that is named if no key exists: that of the last key, in its own namespace. */
  readonly #lastPlace: ScopedKey;

  constructor(supply: TextSupply, keys: OneOrMore, options: TOptions) {
    if (typeof keys === "function") throw refusals.error("a selector as a key", "Pass the key as a string.");
    checkTOptions(options);
    const placesByKey = placesOf(supply.store, keys, options);
    this.#supply = supply;
    this.#store = supply.store;
    this.#options = options;
    this.#places = placesByKey.flat();
    this.#lastPlace = placesByKey.at(-1)?.[0] ?? { key: "", scope: { channel: "default" } };
  }

  /** Whether one of the keys is a message or a group. */
  exists(): boolean {
    return this.#find() !== undefined || this.#places.some((place) => this.#isGroup(place));
  }

  /** What `t` returns. */
  result(): unknown {
    const { returnObjects, defaultValue } = this.#options;
    const group = returnObjects && this.#places.find((place) => this.#isGroup(place));
    if (group) return this.#group(group);
    const found = this.#find();
    if (!found && defaultValue && typeof defaultValue === "object") return defaultValue;
    return this.#text(found);
  }

  /** The text as a tree. */
  parts(): Part[] {
    const { store, key, values, scope } = this.#bind(this.#find());
    return store.translator(scope).parts(key, values);
  }

  /** Reports a problem with the call's message, as the store reports its own. */
  report(code: "missing-value" | "invalid-message", cause: string, place = this.#find()): void {
    const { key, scope } = place ?? this.#lastPlace;
    const locale = place?.resolved.locale ?? this.#locale;
    reportTo(this.#store, code, { key, channel: scope.channel, locale }, cause);
  }

  get #locale(): string {
    return this.#options.lng ?? this.#store.locale;
  }

  #find(): FoundKey | undefined {
    for (const place of this.#places) {
      this.#supply.onScope?.(place.scope);
      const found = findIn(this.#store, place, this.#options);
      if (found) return found;
    }
    return undefined;
  }

  #isGroup(place: ScopedKey): boolean {
    this.#supply.onScope?.(place.scope);
    return namesInGroup(this.#store, place).length > 0;
  }

  #group({ key, scope }: ScopedKey): object {
    const members = namesInGroup(this.#store, { key, scope }).flatMap((name): [string, unknown][] => {
      const place = { key: `${key}.${name}`, scope };
      if (this.#isGroup(place)) return [[name, this.#group(place)]];
      const found = findIn(this.#store, place, this.#options);
      return found ? [[name, this.#text(found)]] : [];
    });
    return joinGroup(members);
  }

  #text(found: FoundKey | undefined): string {
    return this.#show(this.#bind(found));
  }

  /** In development, the store's own `t` warns of a text that is read too early. A component's text will update. */
  #show({ store, key, values, scope }: BoundMessage): string {
    return this.#supply.onScope ? store.translator(scope)(key, values) : store.t(key, values, scope);
  }

  #bind(found: FoundKey | undefined): BoundMessage {
    const values = valuesOf(this.#options, (name) => this.report("missing-value", `{${name}}`, found));
    if (found) return { store: this.#store, key: found.key, values, scope: found.scope };
    const nested = { ...this.#options, defaultValue: undefined };
    const textOf = (key: string): string => `${new TranslationCall(this.#supply, key, nested).result()}`;
    const message = toIcuMessage(this.#missingText(), textOf);
    return { store: inlineMessages(this.#store), key: message, values, scope: { locale: this.#locale } };
  }

  /** The text for a key that does not exist. As in i18next, the key itself may be a sentence with placeholders. */
  #missingText(): string {
    const { key, scope } = this.#lastPlace;
    const given = defaultOf(this.#options, this.#locale);
    const defaultText = isString(given) || typeof given === "number" ? `${given}` : undefined;
    const { parseMissingKeyHandler } = attached.options;
    if (parseMissingKeyHandler) return parseMissingKeyHandler(key, defaultText);
    if (defaultText !== undefined) return defaultText;
    // The store reports the key, and applies its option `missing`.
    if (!this.#store.resolve(key, scope)) return this.#show({ store: this.#store, key, values: {}, scope });
    this.report("missing-value", "{count}");
    return key;
  }
}
