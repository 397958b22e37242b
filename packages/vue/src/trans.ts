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
import { renderParts, type TagSlots, type VueTagComponent } from "./rich-text.ts";
import { trackTranslator, useStoreRef } from "./store.ts";

/** The props of `<Trans>` for a key, for a component that wraps it. */
export type TransProps<Schema = RegisteredSchema, InChannel = "default", OfKey = Key<Schema, InChannel>> = {
  /** The key. */
  k: KnownKey<Schema, InChannel, OfKey>;
  channel?: InChannel | undefined;
  /** Pins the text to a locale. */
  locale?: string | undefined;
  /** What the message's tags become, if not slots. */
  components?: Partial<Record<TagName<Schema, InChannel, OfKey>, VueTagComponent>> | undefined;
  /** An element to wrap the text in. It takes all other attributes, and keeps page translation from breaking Vue. */
  as?: string | undefined;
} & ValuesProperty<RichValues<Values<Schema, InChannel, OfKey>, VNode>>;

/**
 * The type of `Trans`. A library gives it its own schema:
 * `Trans as unknown as TransComponent<Own>`.
 */
export type TransComponent<Schema = RegisteredSchema> = <
  OfKey extends string,
  InChannel extends Channel<Schema> | "default" = "default",
>(
  props: TransProps<Schema, InChannel, OfKey>,
  context: { slots: TagSlots<TagName<Schema, InChannel, OfKey>> },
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
  { slots }: { slots: TagSlots<string> },
): VNodeChild => {
  const t = trackTranslator(useStoreRef(), channel, locale).value;
  const children = renderParts(t.parts(k, values), { components, slots });
  return as ? h(as, { ...attributes, key: wrapperKey() }, children) : children;
}) as TransComponent;
