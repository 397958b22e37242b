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
import { render } from "lit";
import { Directive, directive } from "lit/directive.js";
import { isDirectiveResult, isTemplateResult } from "lit/directive-helpers.js";
import { repeat } from "lit/directives/repeat.js";
import { html, unsafeStatic } from "lit/static-html.js";

/** What a tag becomes: a function of the tag's content and attributes, or an element whose copy takes the content. */
export type LitTagComponent = ((children: unknown, attributes: TagAttributes) => unknown) | HTMLElement;

/** What tags become, by name. An array serves the tags `<0>`, `<1>` and so on. */
export type LitTagComponents<Name extends string = string> = TagComponents<Name, LitTagComponent> | undefined;

/** Shows a copy of an element, because a message may use its tag more than once. The copy stays while it can. */
class ElementCopy extends Directive {
  /** What `#copy` was like before anything was rendered into it. */
  #model: Node | undefined;
  #copy: HTMLElement | undefined;
  #hasContent = false;

  /** Without `content`, as in `<icon/>`, the copy keeps the element's own children. */
  render(element: HTMLElement, content?: unknown): HTMLElement {
    const hasContent = content !== undefined;
    const model = element.cloneNode(!hasContent);
    if (!this.#copy || hasContent !== this.#hasContent || !model.isEqualNode(this.#model ?? null)) {
      this.#model = model;
      this.#copy = model.cloneNode(true) as HTMLElement;
      this.#hasContent = hasContent;
    }
    if (hasContent) render(content, this.#copy);
    return this.#copy;
  }
}

const copyOf = /* @__PURE__ */ directive(ElementCopy);

/** Symbols are Lit's `nothing` and `noChange`. */
const isRenderable = (value: any): boolean =>
  isTemplateResult(value) ||
  isDirectiveResult(value) ||
  typeof value === "symbol" ||
  value?.nodeType !== undefined;

const renderBuiltIn = (name: string, children: unknown): unknown => {
  if (name === "br") return html`<br />${children}`;
  // The name is one of the core's fixed list, never a catalog's choice.
  const tag = unsafeStatic(name);
  return html`<${tag}>${children}</${tag}>`;
};

const renderTag = (part: RichPart, components: LitTagComponents): unknown => {
  const { children: content = [], element, attributes = {} } = part;
  const component: LitTagComponent | undefined = own(components, part.name);
  if (!component) {
    return element
      ? renderBuiltIn(element, renderParts(content, components))
      : renderParts(withoutTag(part), components);
  }
  const children = renderParts(content, components);
  if (typeof component === "function") return component(children, attributes);
  if (isVoidElement(component.localName)) return [copyOf(component), children];
  return copyOf(component, content.length > 0 ? children : undefined);
};

const renderPart = (part: Part, components: LitTagComponents): unknown => {
  if (isString(part)) return part;
  return part.children ? renderTag(part, components) : itemsOf(part, isRenderable);
};

/** Each tag and value is keyed, so it stays mounted wherever the next language puts it. */
export const renderParts = (parts: Part[], components: LitTagComponents): unknown =>
  parts.length === 1 && isString(parts[0])
    ? parts[0]
    : repeat(
        parts,
        (part, index) => (isString(part) ? index : part.key),
        (part) => renderPart(part, components),
      );
