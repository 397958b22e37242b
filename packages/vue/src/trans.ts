import type { AnySchema, Channel, Key } from "@verbind/core";
import {
  type KnownKey,
  type RegisteredSchema,
  type RichValues,
  type TagName,
  type Values,
  type ValuesProperty,
} from "@verbind/core/internal";
import { getCurrentInstance, h, type VNode, type VNodeChild } from "vue";
import { renderParts, type TransSlots, type VueTagComponents } from "./rich-text.ts";
import { withSlotValues } from "./slot-values.ts";
import { trackTranslator, useStoreRef } from "./store.ts";

/** A date takes text too, but not an element. */
type IsShown<Value> = string extends Value ? (Date extends Value ? false : true) : false;

/** The arguments that are shown as they are, and so can be filled by a slot. */
type ShownName<Fields> = Fields extends unknown
  ? { [Name in keyof Fields]-?: IsShown<Fields[Name]> extends true ? Name : never }[keyof Fields]
  : never;

/** The type checker cannot see which slots a `<Trans>` has, so a value that a slot could fill is optional. */
type SlotValues<Fields> = Fields extends unknown
  ? string extends keyof Fields
    ? Fields
    : Omit<Fields, ShownName<Fields>> & Partial<Fields>
  : never;

/** The slots that a key's message can use. The default slot is for arguments that are positions. */
type SlotName<Schema, InChannel, OfKey> =
  | TagName<Schema, InChannel, OfKey>
  | `${ShownName<Values<Schema, InChannel, OfKey>> & (string | number)}`
  | "default";

/** The props of `<Trans>` for a key, for a component that wraps it. */
export type TransProps<Schema = RegisteredSchema, InChannel = "default", OfKey = Key<Schema, InChannel>> = {
  /** The key. */
  k: KnownKey<Schema, InChannel, OfKey>;
  channel?: InChannel | undefined;
  /** Pins the text to a locale. */
  locale?: string | undefined;
  /** What the message's tags become, if not slots. */
  components?: VueTagComponents<TagName<Schema, InChannel, OfKey>>;
  /** An element to wrap the text in. It takes all other attributes, and keeps page translation from breaking Vue. */
  as?: string | undefined;
} & ValuesProperty<SlotValues<RichValues<Values<Schema, InChannel, OfKey>, VNode>>>;

/**
 * The type of `Trans`. A library gives it its own schema:
 * `Trans as unknown as TransComponent<Own>`.
 */
export type TransComponent<Schema = RegisteredSchema> = <
  OfKey extends string,
  InChannel extends Channel<Schema> | "default" = "default",
>(
  props: TransProps<Schema, InChannel, OfKey>,
  context: { slots: TransSlots<SlotName<Schema, InChannel, OfKey>> },
) => VNodeChild;

/**
 * The key for the wrapper element. A browser that translates the page moves text nodes into `<font>`, where Vue cannot
 * update or remove them. So a wrapper to which that has happened gets a new key, and is replaced whole.
 */
const wrapperKey = (): PropertyKey | undefined => {
  const lastRendered: VNode | undefined = getCurrentInstance()?.subTree;
  const isTranslated = lastRendered?.el?.querySelector?.("font");
  return isTranslated ? Symbol() : (lastRendered?.key ?? undefined);
};

/**
 * Shows a key's text, and updates it without rendering the component around it.
 *
 * @example
 * <Trans k="terms">
 *   <template #link="{ children }"><a href="/terms"><component :is="children" /></a></template>
 * </Trans>
 */
export const Trans = ((
  { k, values, channel, locale, components, as, ...attributes }: TransProps<AnySchema, string>,
  { slots }: { slots: TransSlots },
): VNodeChild => {
  const t = trackTranslator(useStoreRef(), channel, locale).value;
  const children = renderParts(t.parts(k, withSlotValues(values, slots)), { components, slots });
  return as ? h(as, { ...attributes, key: wrapperKey() }, children) : children;
}) as TransComponent;
