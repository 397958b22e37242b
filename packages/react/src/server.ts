import type { Part } from "@verbind/core";
import type { ReactNode } from "react";
import { renderParts, type ReactTagComponents } from "./rich-text.ts";

/**
 * Renders rich text as `<Trans>` does, but with no hook and no context, so that a Server Component can.
 *
 * @example <p>{richText(i18n.parts("terms", { name }), { link: <a href="/terms" /> })}</p>
 */
export const richText = (parts: Part[], components?: ReactTagComponents): ReactNode =>
  renderParts(parts, components);
