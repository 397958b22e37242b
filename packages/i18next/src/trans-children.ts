// The children of `<Trans>` are a message written in JSX: its key or default text, its values and its elements.
import { isString } from "@verbind/core/internal";
import { isValidElement, type ReactElement } from "react";
import { attached } from "./attached.ts";

/** An element among the children or the components. */
export type TagElement = ReactElement<{ children?: unknown; i18nIsDynamicList?: boolean | undefined }>;

/** Whether a child is an element. */
export const isTagElement = (child: unknown): child is TagElement => isValidElement(child);

/** Children as a list. Unlike `Children.toArray`, it keeps every position, and objects such as `{{ name }}`. */
export const listOf = (children: unknown): unknown[] => (Array.isArray(children) ? children : [children]);

/** Whether a tag is shown as the HTML element of that name, without a component for it. */
export const isBasicHtml = (name: unknown): name is string => {
  const { transSupportBasicHtmlNodes = true, transKeepBasicHtmlNodesFor = ["br", "strong", "i", "p"] } =
    attached.options.react ?? {};
  return transSupportBasicHtmlNodes && isString(name) && transKeepBasicHtmlNodesFor.includes(name);
};

const isValueObject = (child: unknown): child is Record<string, unknown> =>
  typeof child === "object" && child !== null && !Array.isArray(child) && !isValidElement(child);

const elementAsText = ({ type, props }: TagElement, index: number): string => {
  const names = Object.keys(props);
  if (isBasicHtml(type) && names.length === 0) return `<${type}/>`;
  if (isBasicHtml(type) && names.length === 1 && props.children && isString(props.children))
    return `<${type}>${props.children}</${type}>`;
  return `<${index}>${props.i18nIsDynamicList ? "" : childrenAsText(props.children)}</${index}>`;
};

const childAsText = (child: unknown, index: number): string => {
  if (isString(child)) return child;
  if (isTagElement(child)) return elementAsText(child, index);
  if (!isValueObject(child)) return "";
  const { format, ...value } = child;
  const [name] = Object.keys(value);
  if (!name) return "";
  return format ? `{{${name}, ${format}}}` : `{{${name}}}`;
};

/** The children in i18next's syntax, as in `Hello <1>{{name}}</1>`. An element is named by its position. */
export const childrenAsText = (children: unknown): string => listOf(children).map(childAsText).join("");

/** The values that the children give as objects. */
export const valuesIn = (children: unknown): object => {
  const objects = listOf(children).map((child) => {
    if (isTagElement(child)) return valuesIn(child.props.children);
    return isValueObject(child) ? child : {};
  });
  return Object.assign({}, ...objects);
};
