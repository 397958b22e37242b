import type { Part } from "@verbind/core";
import { isString, isVoidElement, own, type RichPart } from "@verbind/core/internal";
import { renderParts } from "@verbind/react/internal";
import { cloneElement, createElement, Fragment, type ReactNode } from "react";
import { isBasicHtml, isTagElement, listOf, type TagElement } from "./trans-children.ts";

/** What a `<Trans>` has for its message's tags. */
export interface TagContext {
  /** By name, or by position. */
  components: object | undefined;
  /** Is told of an attribute that a translation sets and the app does not. */
  onIgnoredAttribute(tag: string, attribute: string): void;
}

const fill = (element: TagElement, part: RichPart, context: TagContext): ReactNode[] => {
  const { i18nIsDynamicList, ...props } = element.props;
  const { children } = props;
  for (const name of Object.keys(part.attributes ?? {})) {
    if (!(name in element.props)) context.onIgnoredAttribute(part.name, name);
  }
  if (i18nIsDynamicList) return [createElement(element.type, props)];

  // A position within a tag counts the children of that tag's element.
  const content = renderTags(part.children ?? [], listOf(children), context);
  if (isVoidElement(element.type)) return [element, ...content];
  if (content.length > 0) return [cloneElement(element, {}, ...content)];
  // The text among the children of `<Trans>` is only the default, so an empty tag keeps nothing but elements.
  const keepsChildren = context.components !== undefined || listOf(children).every(isTagElement);
  return [keepsChildren ? element : cloneElement(element, {}, null)];
};

const renderTag = (part: RichPart, siblings: unknown[], context: TagContext): ReactNode[] => {
  const { name, children = [], markup } = part;
  const isPosition = /^\d+$/.test(name);
  const sibling = isPosition ? siblings[Number(name)] : undefined;
  const element: unknown = [sibling, own(context.components, name)].find(isTagElement);
  if (isTagElement(element)) return fill(element, part, context);

  const content = (): ReactNode[] => renderTags(children, siblings, context);
  if (isPosition) return content();
  if (isBasicHtml(name)) {
    for (const attribute of Object.keys(part.attributes ?? {})) context.onIgnoredAttribute(name, attribute);
    return isVoidElement(name)
      ? [createElement(name), ...content()]
      : [createElement(name, {}, ...content())];
  }
  if (children.length === 0 && !markup?.closing) return [`<${name} />`];
  return [`<${name}>`, ...content(), `</${name}>`];
};

/** Renders rich text by react-i18next's rules. `siblings` are what the tags `<0>`, `<1>` and so on stand for. */
export const renderTags = (parts: Part[], siblings: unknown[], context: TagContext): ReactNode[] =>
  parts.flatMap((part) => {
    if (isString(part) || !part.children) return renderParts([part]);
    return createElement(Fragment, { key: part.key }, ...renderTag(part, siblings, context));
  });
