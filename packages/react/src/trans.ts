import type { AnySchema, Channel, Key } from "@verbind/core";
import {
  isString,
  type KnownKey,
  type RegisteredSchema,
  type RichValues,
  type TagName,
  type Values,
  type ValuesProperty,
} from "@verbind/core/internal";
import {
  type AllHTMLAttributes,
  createElement,
  type JSX,
  type ReactElement,
  type ReactNode,
  useRef,
} from "react";
import { translatorIn, useT } from "./hooks.ts";
import { useProvided } from "./provider.ts";
import { renderParts, type ReactTagComponents } from "./rich-text.ts";

/** The props of `<Trans>` for a key, for a component that wraps it. */
export type TransProps<Schema = RegisteredSchema, InChannel = "default", OfKey = Key<Schema, InChannel>> = {
  /** The key. */
  k: KnownKey<Schema, InChannel, OfKey>;
  channel?: InChannel | undefined;
  /** Pins the text to a locale. */
  locale?: string | undefined;
  /** What the message's tags become. */
  components?: ReactTagComponents<TagName<Schema, InChannel, OfKey>>;
  /** An element to wrap the text in. It takes all other props, and keeps page translation from breaking React. */
  as?: keyof JSX.IntrinsicElements | undefined;
} & ValuesProperty<RichValues<Values<Schema, InChannel, OfKey>, ReactElement>> &
  Omit<AllHTMLAttributes<HTMLElement>, "as" | "children" | "dangerouslySetInnerHTML">;

/**
 * The type of `Trans`. A library gives it its own schema:
 * `Trans as unknown as TransComponent<Own>`.
 */
export type TransComponent<Schema = RegisteredSchema> = <
  OfKey extends string,
  InChannel extends Channel<Schema> | "default" = "default",
>(
  props: TransProps<Schema, InChannel, OfKey>,
) => ReactNode;

type AnyProps = TransProps<AnySchema, string>;

const FullTrans = ({ k, values, channel, locale, components, as, ...attributes }: AnyProps): ReactNode => {
  const children = renderParts(useT<AnySchema, string>(channel, { locale }).parts(k, values), components);
  const wrapper = useRef<Element>(null);
  const generation = useRef(0);
  // A browser that translates the page moves text nodes into <font>, where React cannot update or remove them.
  // So such a wrapper is replaced whole. Only the DOM can tell, and an extra replacement does no harm.
  // oxlint-disable react/refs
  if (wrapper.current?.querySelector("font")) generation.current++;
  return as
    ? createElement(as, { ...attributes, ref: wrapper, key: generation.current }, children)
    : children;
};

/**
 * Shows a key's text, and updates it without rendering the component around it.
 *
 * @example <Trans k="terms" values={{ name }} components={{ link: <a href="/terms" /> }} />
 */
export const Trans = ((props: AnyProps): ReactNode => {
  // Most labels have only a key and values, and need no hook but the context.
  const isSimple = !(props.channel || props.locale || props.as || props.components);
  const provided = useProvided({ followsDefaultText: isSimple });
  if (!isSimple) return createElement(FullTrans, props);
  const parts = translatorIn(provided).parts(props.k, props.values);
  return parts.length === 1 && isString(parts[0]) ? parts[0] : renderParts(parts);
}) as TransComponent;
