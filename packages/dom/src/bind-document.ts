import type { AnySchema, I18n, Scope, Translator } from "@verbind/core";
import { reportTo } from "@verbind/core/internal";
import { type Binding, bindingsOf, takesText } from "./bindings.ts";
import { showContent } from "./content.ts";

/**
 * Binds the `data-t...` attributes in `root`, those that are added or changed later included. Returns the function
 * that stops that.
 *
 * @example <button data-t="menu.file" data-t-title="menu.file" data-t-channel="tooltip">File</button>
 */
export const bindDocument = (
  i18n: I18n<any>,
  root: Document | Element | ShadowRoot = document,
): (() => void) => {
  /** The scopes in use, each with the translator of the text that is shown. */
  const shown = new Map<string, { scope: Scope; t: Translator<AnySchema, string> }>();

  const refuse = ({ key, channel, locale = i18n.locale }: Binding, cause: string): void =>
    reportTo(i18n, "invalid-binding", { key, channel, locale }, cause);

  const valuesOf = (element: Element, binding: Binding): object | undefined => {
    const json = element.getAttribute("data-t-values");
    try {
      return JSON.parse(json || "{}") ?? {};
    } catch {
      refuse(binding, `data-t-values is not JSON: ${json}`);
      return undefined;
    }
  };

  const show = (element: Element, binding: Binding): void => {
    const { key, attribute, channel, locale } = binding;
    if (!takesText(element, attribute)) {
      return refuse(binding, `${attribute ?? "the content"} of <${element.localName}> is not plain text`);
    }
    const t = (i18n as I18n<AnySchema>).translator({ channel, locale });
    const id = `${channel} ${locale}`;
    if (!shown.has(id)) shown.set(id, { scope: { channel, locale }, t });
    const current = attribute ? element.getAttribute(attribute) : element.textContent;
    // What the server has rendered is better than a stopgap.
    if (t.pending && current?.trim()) return;

    const values = valuesOf(element, binding);
    if (!values) return;
    if (!attribute) return showContent(element, t.parts(key, values));
    const text = t(key, values);
    if (text !== current) element.setAttribute(attribute, text);
  };

  const showAll = (node: Node): void => {
    const descendants = (node as Partial<ParentNode>).querySelectorAll?.("*") ?? [];
    for (const element of node.nodeType === node.ELEMENT_NODE
      ? [node as Element, ...descendants]
      : descendants) {
      for (const binding of bindingsOf(element)) show(element, binding);
    }
  };

  const observer = new MutationObserver((records) => {
    for (const { attributeName, target, addedNodes } of records) {
      if (/^data-t(-|$)/.test(attributeName ?? "")) showAll(target);
      else addedNodes.forEach(showAll);
    }
  });

  showAll(root);
  observer.observe(root, { subtree: true, childList: true, attributes: true });
  const unsubscribe = i18n.subscribe(() => {
    // Progress changes no text.
    if ([...shown.values()].every(({ scope, t }) => t === i18n.translator(scope))) return;
    shown.clear();
    showAll(root);
  });
  return () => {
    observer.disconnect();
    unsubscribe();
  };
};
