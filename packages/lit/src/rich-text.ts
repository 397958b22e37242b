import type { Part } from "@verbind/core";
import { isString, own } from "@verbind/core/internal";
import { render } from "lit";
import { Directive, directive } from "lit/directive.js";
import { repeat } from "lit/directives/repeat.js";
import { html, unsafeStatic } from "lit/static-html.js";

/** What a tag becomes: a function of the tag's content, or an element whose copy takes the content. */
export type LitTagComponent = ((children: unknown) => unknown) | HTMLElement;

/** Renders `children` into a copy of an element, because a message may use its tag more than once. */
class Fill extends Directive {
  #copy: HTMLElement | undefined;

  render(element: HTMLElement, children: unknown): HTMLElement {
    const copy = element.cloneNode() as HTMLElement;
    if (!this.#copy?.cloneNode().isEqualNode(copy)) this.#copy = copy;
    render(children, this.#copy);
    return this.#copy;
  }
}

const fill = /* @__PURE__ */ directive(Fill);

type LitTagComponents = Partial<Record<string, LitTagComponent>> | undefined;

const renderPart = (part: Part, components: LitTagComponents): unknown => {
  if (isString(part)) return part;
  if (!part.children) return part.value;
  const children = renderParts(part.children, components);
  const component: LitTagComponent | undefined = own(components, part.name);
  if (typeof component === "function") return component(children);
  if (component) return fill(component, children);
  if (!part.element) return children;
  // The name is one of the core's fixed list, never a catalog's choice.
  const tag = unsafeStatic(part.element);
  return part.element === "br" ? html`<br />${children}` : html`<${tag}>${children}</${tag}>`;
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
