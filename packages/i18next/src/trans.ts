import { createElement, type ElementType, type HTMLProps, type ReactElement, type ReactNode } from "react";
import { createCall, type FixedOptions, fixedOptionsOf } from "./fixed-t.ts";
import { useDefaultNamespaces, useSupply } from "./hooks.ts";
import { refusals } from "./refusals.ts";
import { childrenAsText, listOf, valuesIn } from "./trans-children.ts";
import { renderTags } from "./trans-tags.ts";
import type { i18n, OneOrMore, TFunction, TOptions } from "./types.ts";

type TransChild = ReactNode | Record<string, unknown>;

interface I18nextTransProps extends Omit<HTMLProps<HTMLElement>, "children"> {
  /** By default the children, as text. */
  i18nKey?: OneOrMore | undefined;
  ns?: OneOrMore | undefined;
  /** A `t` whose namespace, language and key prefix apply. */
  t?: TFunction | undefined;
  i18n?: i18n | undefined;
  count?: number | undefined;
  context?: unknown;
  values?: object | undefined;
  /** The text to show if the key does not exist. By default the children. */
  defaults?: string | undefined;
  tOptions?: TOptions | undefined;
  /** The elements for the message's tags. Without them, tags are positions among the children. */
  components?: readonly ReactElement[] | Readonly<Record<string, ReactElement>> | undefined;
  /** An element to wrap the text in. It takes all other props. */
  parent?: ElementType | null | undefined;
  children?: TransChild | readonly TransChild[];
}

const optionsOfT = (t: TFunction | undefined): FixedOptions => {
  const fixed = t ? fixedOptionsOf.get(t) : {};
  if (fixed) return fixed;
  throw refusals.error(
    "a t of your own in <Trans>",
    "Pass the t of useTranslation or getFixedT, or pass ns.",
  );
};

/**
 * react-i18next's component for rich text. Values are never parsed as markup, and a translation sets no attribute.
 *
 * @example <Trans i18nKey="terms" values={{ name }} components={{ link: <a href="/terms" /> }} />
 */
export const Trans = (props: I18nextTransProps): ReactNode => {
  const { i18nKey, ns, t, i18n, count, context, values, defaults, tOptions, ...rest } = props;
  const { components, parent, children, ...attributes } = rest;
  const defaultNamespaces = useDefaultNamespaces();
  const supply = useSupply(i18n);
  if ("shouldUnescape" in attributes)
    throw refusals.error(
      "shouldUnescape",
      "Remove it, and write characters in place of entities in the text.",
    );

  const fixed = optionsOfT(t);
  const text = childrenAsText(children);
  const key = i18nKey || text || defaults;
  if (!key) return null;
  const call = createCall(supply, fixed, key, {
    ...valuesIn(children),
    ...tOptions,
    ...(count === undefined ? {} : { count }),
    ...(context === undefined ? {} : { context }),
    ...values,
    ns: ns ?? fixed.ns ?? defaultNamespaces,
    defaultValue: defaults || (i18nKey && text) || tOptions?.defaultValue,
  });

  const content = renderTags(call.parts(), components ? [] : listOf(children), {
    components,
    onIgnoredAttribute: (tag, name) =>
      call.report("invalid-message", `a translation cannot set ${name} on <${tag}>: set it in components`),
  });
  return parent ? createElement(parent, attributes, content) : content;
};
