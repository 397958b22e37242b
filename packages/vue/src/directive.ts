import type { Channel, Scope } from "@verbind/core";
import type { KnownKey, RegisteredSchema, Values, ValuesProperty } from "@verbind/core/internal";
import { type DirectiveBinding, effect, type ObjectDirective, type VNode } from "vue";
import type { TranslatorOf } from "./store.ts";

type ValuesOfKey<InChannel, OfKey> = Values<RegisteredSchema, InChannel, OfKey>;

/** What a template's type checker takes `v-t` for. Its value is a key, or a key with values and a scope. */
export type TextDirective = <OfKey extends string, InChannel extends Channel | "default" = "default">(
  element: Element,
  binding: Omit<DirectiveBinding, "arg" | "value"> & {
    arg?: InChannel;
    value:
      | ({} extends ValuesOfKey<InChannel, OfKey>
          ? KnownKey<RegisteredSchema, InChannel, OfKey>
          : "this key needs values")
      | ({ k: KnownKey<RegisteredSchema, InChannel, OfKey> } & Scope<InChannel> &
          ValuesProperty<ValuesOfKey<InChannel, OfKey>>);
  },
) => void;

/** A binding of `v-t`, with the effect that keeps its text current. */
type TextBinding = DirectiveBinding & { effect?: { stop(): void } };

/** `v-t`: its argument is the channel, and its modifiers are the attributes to set instead of the text. */
export const createDirective = (translatorOf: TranslatorOf): ObjectDirective<Element> => {
  /** The text for each place that a binding sets. */
  const texts = ({ instance, modifiers, arg, value }: TextBinding): Record<string, string> => {
    const t = translatorOf(instance?.$, value?.channel ?? arg, value?.locale);
    const text = t(value?.k ?? value, value?.values);
    const attributes = Object.keys(modifiers);
    if (attributes.length === 0) return { textContent: text };
    return Object.fromEntries(attributes.map((name) => [name, text]));
  };

  // Each binding has an effect of its own, so a switch does not render the component.
  const bind = (element: Element, binding: TextBinding, _: VNode, previous: VNode | null): void => {
    for (const old of previous?.dirs ?? []) (old as TextBinding).effect?.stop();
    binding.effect = effect(() => {
      for (const [name, text] of Object.entries(texts(binding))) {
        if (name === "textContent") element[name] = text;
        else element.setAttribute(name, text);
      }
    }).effect;
  };

  return {
    mounted: bind,
    updated: bind,
    unmounted: (_, binding: TextBinding) => binding.effect?.stop(),
    getSSRProps: texts,
  };
};
