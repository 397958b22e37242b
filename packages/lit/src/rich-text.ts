import type { Part } from "@verbind/core";
import { repeat } from "lit/directives/repeat.js";
import { html, unsafeStatic } from "lit/static-html.js";

/** What a tag becomes: a function of the tag's content. */
export type TagComponent = (children: unknown) => unknown;

export type Components = Partial<Record<string, TagComponent>> | undefined;

const renderPart = (part: Part, components: Components): unknown => {
  if (typeof part === "string") return part;
  if (!part.children) return part.value;
  const children = renderParts(part.children, components);
  if (Object.hasOwn(components ?? {}, part.name)) return components![part.name]?.(children) ?? children;
  if (!part.element) return children;
  // The name is one of the core's fixed list, never a catalog's choice.
  const tag = unsafeStatic(part.element);
  return part.element === "br" ? html`<br />${children}` : html`<${tag}>${children}</${tag}>`;
};

/** Each tag and value is keyed, so it stays mounted wherever the next language puts it. */
export const renderParts = (parts: Part[], components: Components): unknown =>
  parts.length === 1 && typeof parts[0] === "string"
    ? parts[0]
    : repeat(
        parts,
        (part, index) => (typeof part === "string" ? index : part.key),
        (part) => renderPart(part, components),
      );
