import type { Part } from "@verbind/core";
import {
  isString,
  isVoidElement,
  itemsOf,
  own,
  type RichPart,
  type TagAttributes,
  type TagComponents,
  withoutTag,
} from "@verbind/core/internal";
import { cloneVNode, type Component, Fragment, h, isVNode, type VNode, type VNodeChild } from "vue";

type TagFunction = (children: VNodeChild[], attributes: TagAttributes) => VNodeChild;

/** What a tag becomes: an element or component that takes the tag's content, or a function of content and attributes. */
export type VueTagComponent = VNode | TagFunction | Exclude<Component, Function>;

/** What tags become, by name. An array serves the tags `<0>`, `<1>` and so on. */
export type VueTagComponents<Name extends string = string> = TagComponents<Name, VueTagComponent> | undefined;

/** A slot named like a tag renders that tag, and one named like an argument fills that argument. */
export type TransSlots<Name extends string = string> = Partial<
  Record<Name, (props: { children: VNode; attributes: TagAttributes }) => unknown>
>;

/** The two ways in which an app says what tags become. A slot wins over a component. */
interface TagRenderers {
  slots: TransSlots;
  components: VueTagComponents;
}

const withContent = (vnode: VNode, children: VNodeChild[]): VNodeChild => {
  // Without content, as in `<icon/>`, the element keeps its own children.
  if (children.length === 0 || isVoidElement(vnode.type)) return [cloneVNode(vnode), ...children];
  const isComponent = typeof vnode.type === "object" || typeof vnode.type === "function";
  if (!isComponent) return h(vnode.type as Component, vnode.props, children);
  const namedSlots = Array.isArray(vnode.children) || isString(vnode.children) ? {} : vnode.children;
  return h(vnode.type as Component, vnode.props, { ...namedSlots, default: () => children });
};

const renderTag = (part: RichPart, renderers: TagRenderers): VNodeChild => {
  const slot: unknown = own(renderers.slots, part.name);
  const component: VueTagComponent | string | undefined =
    own(renderers.components, part.name) || part.element;
  if (typeof slot !== "function" && !component) return renderParts(withoutTag(part), renderers);

  const { attributes = {} } = part;
  const children = renderParts(part.children ?? [], renderers);
  if (typeof slot === "function") return slot({ children: h(Fragment, children), attributes });
  if (typeof component === "function") return (component as TagFunction)(children, attributes);
  return withContent(isVNode(component) ? component : h(component as Component), children);
};

/** Renders rich text. Each tag and value is keyed, so it stays mounted wherever the next language puts it. */
export const renderParts = (parts: Part[], renderers: TagRenderers): VNodeChild[] =>
  parts.map((part) => {
    if (isString(part)) return part;
    const content = part.children ? renderTag(part, renderers) : itemsOf<VNode>(part, isVNode);
    return h(Fragment, { key: part.key }, [content].flat());
  });
