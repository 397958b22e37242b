// Reads the arguments of i18next's `t` and `exists`, and the props of `<Trans>`.
import type { Node } from "@babel/types";
import { type CallNode, spanOf } from "../nodes.ts";
import { type ComponentUse, type LexicalScope, nodeIn, type StaticValue, valueOf } from "../scope.ts";
import { joinTags, tagsOfComponents } from "../tags.ts";
import { textsOf } from "../texts.ts";
import { valueNamesOf } from "../values.ts";
import type { LibraryCall, TranslatorBinding } from "./call.ts";
import { markupPattern } from "./jsx.ts";
import {
  type CallOptions,
  givenValue,
  isAbsent,
  isText,
  itemTextsOf,
  namesIn,
  onlyTextOf,
  optionsOfCall,
} from "./options.ts";

/** What the options of a call add to the binding of its `t`. */
const readOptions = (
  { get, isOpen }: CallOptions,
  binding: TranslatorBinding,
): Omit<LibraryCall, "place" | "keys"> => {
  const named = namesIn(get("ns"));
  const namespaces = named ?? (isOpen ? "unknown" : undefined);
  const hasPluralDefault = !!(get("defaultValue_other") ?? get("defaultValue_one"));
  return {
    ...binding,
    ...(namespaces && { namespaces, followsNsMode: false }),
    ...(get("keyPrefix") && { keyPrefix: textsOf(get("keyPrefix")) }),
    namesChannel: !!named,
    contexts: get("context") || isOpen ? textsOf(get("context")) : undefined,
    hasCount: !!get("count") || isOpen,
    takesGroup: !!(get("returnObjects") ?? get("joinArrays")) || isOpen,
    isOptional: !!(get("defaultValue") ?? get("nsSeparator")) || hasPluralDefault || isOpen,
    defaultText: hasPluralDefault || isOpen ? undefined : onlyTextOf(get("defaultValue")),
  };
};

/** A `t` may be Verbind's own, whose third argument is a scope. i18next takes none after an object. */
const withScope = (options: CallOptions, scope: CallOptions): CallOptions => ({
  get: (name) => options.get(name) ?? (name === "ns" ? scope.get("channel") : undefined),
  isOpen: options.isOpen || scope.isOpen,
});

/** Reads `t(key, options)` and `t(key, defaultText, options)`. */
export const readCall = (call: CallNode, scope: LexicalScope, binding: TranslatorBinding): LibraryCall => {
  const [key = call, second, third] = call.arguments;
  const text = valueOf(second, scope);
  const last = optionsOfCall(third, scope);
  const hasDefault = isText(nodeIn(text));
  const options: CallOptions = hasDefault
    ? { ...last, get: (name) => last.get(name) ?? (name === "defaultValue" ? text : undefined) }
    : withScope(optionsOfCall(second, scope), last);
  return {
    ...readOptions(options, binding),
    place: spanOf(key),
    keys: itemTextsOf(valueOf(key, scope)),
    values: [valueOf(hasDefault ? third : second, scope), options.get("replace")].flatMap((values) =>
      valueNamesOf(values),
    ),
  };
};

const isMarkup = (children: Node[]): boolean =>
  children.length > 1 || children.some(({ type }) => type === "JSXElement" || type === "ObjectExpression");

/** The key of a `<Trans>` without `i18nKey`. */
const keyOfChildren = (
  { children, place, prop }: ComponentUse,
  scope: LexicalScope,
): Pick<LibraryCall, "place" | "keys" | "isMarkup"> => {
  if (isMarkup(children))
    return { place, keys: [[{ pieces: markupPattern(children), isBuilt: true }]], isMarkup: true };
  const key = children[0] ?? prop("children") ?? prop("defaults");
  return { place: key ? spanOf(key) : place, keys: [textsOf(valueOf(key, scope))] };
};

/** What a `<Trans>` shows if its key is missing. Children that are the key itself are no default. */
const defaultOfTrans = ({ children, prop }: ComponentUse, scope: LexicalScope): StaticValue | undefined => {
  const key = prop("i18nKey");
  if (prop("defaults") || !key) return givenValue(prop("defaults"), scope);
  const [first] = children;
  if (first && isMarkup(children)) return { kind: "node", node: { type: "JSXEmptyExpression" }, scope };
  const text = givenValue(first, scope);
  const isKey = onlyTextOf(text) !== undefined && onlyTextOf(text) === onlyTextOf(valueOf(key, scope));
  return isKey ? undefined : text;
};

/** The values that children give, as `{{ name }}` does. */
const valuesInChildren = (children: Node[], scope: LexicalScope): string[] =>
  children.flatMap((child) =>
    child.type === "JSXElement"
      ? valuesInChildren(child.children, scope)
      : valueNamesOf(valueOf(child, scope)),
  );

/** Reads `<Trans>`. `binding` is that of its prop `t`. */
export const readTrans = (
  use: ComponentUse,
  scope: LexicalScope,
  binding: TranslatorBinding,
): LibraryCall => {
  const { prop, children, hasSpread } = use;
  const key = prop("i18nKey");
  const more = optionsOfCall(prop("tOptions"), scope);
  const get = (name: string): StaticValue | undefined =>
    (name === "defaultValue" ? defaultOfTrans(use, scope) : givenValue(prop(name), scope)) ?? more.get(name);
  const indexes = isMarkup(children) ? children.map((_, index) => `${index}`) : [];
  return {
    ...readOptions({ get, isOpen: hasSpread || more.isOpen }, binding),
    ...(key ? { place: spanOf(key), keys: itemTextsOf(valueOf(key, scope)) } : keyOfChildren(use, scope)),
    tags: hasSpread ? "unknown" : joinTags(tagsOfComponents(prop("components"), scope), indexes),
    values: [
      ...valueNamesOf(valueOf(prop("values"), scope)),
      ...valuesInChildren(children, scope),
      ...(isAbsent(prop("count")) ? [] : ["count"]),
    ],
  };
};
