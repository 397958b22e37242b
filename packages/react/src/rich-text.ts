import type { Part } from "@verbind/core";
import { isString, own } from "@verbind/core/internal";
import {
  cloneElement,
  createElement,
  Fragment,
  isValidElement,
  type ReactElement,
  type ReactNode,
} from "react";

/** What a tag becomes: an element that takes the tag's content as its children, or a function of the content. */
export type ReactTagComponent = ReactElement | ((children: ReactNode) => ReactNode);

type ReactTagComponents = Partial<Record<string, ReactTagComponent>> | undefined;

/** React throws if one of these has children, and a translation may give any tag some. */
const VOID = /^(br|hr|img|input|wbr)$/;

const renderTag = (component: ReactTagComponent | undefined, children: ReactNode[]): ReactNode[] => {
  if (!component) return children;
  if (!isValidElement(component)) return [component(children)];
  return isString(component.type) && VOID.test(component.type)
    ? [component, ...children]
    : [cloneElement(component, {}, ...children)];
};

/** React throws on an object that is no element, such as a date. */
const renderValue = (value: unknown): ReactNode => {
  if (Array.isArray(value)) return createElement(Fragment, null, ...value.map(renderValue));
  const isRenderable = isValidElement(value) || Object(value) !== value;
  return isRenderable ? (value as ReactNode) : `${value}`;
};

/** Each tag and value is keyed, so it stays mounted wherever the next language puts it. */
export const renderParts = (parts: Part[], components?: ReactTagComponents): ReactNode[] =>
  parts.map((part) => {
    if (isString(part)) return part;
    const component = own(components, part.name) ?? (part.element && createElement(part.element));
    const content = part.children
      ? renderTag(component, renderParts(part.children, components))
      : [renderValue(part.value)];
    return createElement(Fragment, { key: part.key }, ...content);
  });
