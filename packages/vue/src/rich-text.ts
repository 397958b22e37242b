import type { Part } from "@verbind/core";
import { isString, own } from "@verbind/core/internal";
import { type Component, Fragment, h, isVNode, type VNode, type VNodeChild } from "vue";

/** What a tag becomes: an element or component that takes the tag's content, or a function of the content. */
export type VueTagComponent = VNode | ((children: VNodeChild[]) => VNodeChild) | Exclude<Component, Function>;

/** A slot named like a tag renders that tag. */
export type TagSlots<Name extends string> = Partial<Record<Name, (props: { children: VNode }) => unknown>>;

/** The two ways in which an app says what tags become. A slot wins over a component. */
interface TagRenderers {
  slots: TagSlots<string>;
  components: Partial<Record<string, VueTagComponent>> | undefined;
}

/** `component` is the app's, or the name of a built-in element. */
const renderComponent = (component: VueTagComponent | string, children: VNodeChild[]): VNodeChild => {
  if (typeof component === "function") return (component as (children: VNodeChild[]) => VNodeChild)(children);
  if (component === "br") return [h(component), children];
  const content = { default: () => children };
  if (isVNode(component)) return h(component.type as Component, component.props, content);
  return h(component as Component, null, content);
};

const renderPart = (part: Exclude<Part, string>, renderers: TagRenderers): VNodeChild => {
  if (!part.children) return [part.value].flat().map((value) => (isVNode(value) ? value : `${value}`));

  const children = renderParts(part.children, renderers);
  const slot: unknown = own(renderers.slots, part.name);
  if (typeof slot === "function") return slot({ children: h(Fragment, children) });
  const component = own(renderers.components, part.name) ?? part.element;
  return component ? renderComponent(component, children) : children;
};

/** Renders rich text. Each tag and value is keyed, so it stays mounted wherever the next language puts it. */
export const renderParts = (parts: Part[], renderers: TagRenderers): VNodeChild[] =>
  parts.map((part) =>
    isString(part) ? part : h(Fragment, { key: part.key }, [renderPart(part, renderers)]),
  );
