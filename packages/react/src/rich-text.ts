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
import {
  cloneElement,
  createElement,
  Fragment,
  isValidElement,
  type ReactElement,
  type ReactNode,
} from "react";

/** What a tag becomes: an element that takes the tag's content, or a function of the content and the attributes. */
export type ReactTagComponent =
  ReactElement | ((children: ReactNode, attributes: TagAttributes) => ReactNode);

/** What tags become, by name. An array serves the tags `<0>`, `<1>` and so on. */
export type ReactTagComponents<Name extends string = string> =
  TagComponents<Name, ReactTagComponent> | undefined;

const renderTag = (part: RichPart, components: ReactTagComponents): ReactNode[] => {
  const component: ReactTagComponent | undefined =
    own(components, part.name) || (part.element && createElement(part.element));
  if (!component) return renderParts(withoutTag(part), components);

  const children = renderParts(part.children ?? [], components);
  if (!isValidElement(component)) return [component(children, part.attributes ?? {})];
  // Without content, as in `<icon/>`, the element keeps its own children.
  return isVoidElement(component.type)
    ? [component, ...children]
    : [cloneElement(component, {}, ...children)];
};

/** Each tag and value is keyed, so it stays mounted wherever the next language puts it. */
export const renderParts = (parts: Part[], components?: ReactTagComponents): ReactNode[] =>
  parts.map((part) => {
    if (isString(part)) return part;
    const content = part.children ? renderTag(part, components) : itemsOf<ReactElement>(part, isValidElement);
    return createElement(Fragment, { key: part.key }, ...content);
  });
