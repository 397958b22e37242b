import type { Part } from "@verbind/core";
import { isVoidElement, itemsOf, withoutTag } from "@verbind/core/internal";
import { takesText } from "./bindings.ts";

/** Elements that can hold text and nothing else. */
const TEXT_ONLY = /^(title|option|textarea)$/;

/** For each bound element, the elements in it that stand for tags. They are kept while a language does without them. */
const tagElements = /* @__PURE__ */ new WeakMap<Element, Map<string, Element>>();

const textOf = (parts: Part[]): string =>
  parts
    .map((part) => {
      if (typeof part === "string") return part;
      if (!part.children) return itemsOf(part, () => false).join("");
      return textOf(part.element ? part.children : withoutTag(part));
    })
    .join("");

/** Gives `parent` these children, and touches nothing that is right already, so that focus and selection stay. */
const setChildren = (parent: Element, children: (Element | string)[]): void => {
  for (const old of [...parent.childNodes]) {
    if (old.nodeType !== old.TEXT_NODE && !children.includes(old as Element)) old.remove();
  }
  let next: ChildNode | null = parent.firstChild;
  const dropText = (): void => {
    while (next && next.nodeType === next.TEXT_NODE) {
      const text: ChildNode = next;
      next = text.nextSibling;
      text.remove();
    }
  };
  for (const child of children) {
    if (typeof child !== "string") dropText();
    const isText = typeof child === "string" && next?.nodeType === parent.TEXT_NODE;
    if (isText && next!.nodeValue !== child) next!.nodeValue = child;
    if (isText || next === child) next = next!.nextSibling;
    else
      parent.insertBefore(
        typeof child === "string" ? parent.ownerDocument.createTextNode(child) : child,
        next,
      );
  }
  dropText();
};

/** Shows rich text in an element. A descendant with `data-t-tag="link"` takes the content of `<link>`. */
export const showContent = (element: Element, parts: Part[]): void => {
  const elements = tagElements.get(element) ?? new Map<string, Element>();
  for (const child of [...element.querySelectorAll("[data-t-tag]")].reverse()) {
    elements.set(child.getAttribute("data-t-tag")!, child);
  }
  if (elements.size) tagElements.set(element, elements);

  const used = new Set<Element>();
  const render = (part: Part): (Element | string)[] => {
    if (typeof part === "string" || !part.children) return [textOf([part])];
    let target =
      elements.get(part.name) ??
      (part.element ? element.ownerDocument.createElement(part.element) : undefined);
    if (!target) return withoutTag(part).flatMap(render);
    if (used.has(target)) target = target.cloneNode(part.children.length === 0) as Element;
    used.add(target);
    const children = part.children.flatMap(render);
    if (isVoidElement(target.localName) || !takesText(target, undefined)) return [target, ...children];
    // An empty tag, such as `<icon/>`, leaves its element as the page made it.
    if (children.length) setChildren(target, children);
    return [target];
  };
  setChildren(element, TEXT_ONLY.test(element.localName) ? [textOf(parts)] : parts.flatMap(render));
};
