import { isString, own, readValue } from "@verbind/core/internal";
import { Comment, Fragment, h, Text, type VNode } from "vue";
import type { TransSlots } from "./rich-text.ts";

const renderSlot = (slots: TransSlots, name: string): VNode[] | undefined => {
  const slot: unknown = own(slots, name);
  return typeof slot === "function" ? slot({ children: h(Fragment, []), attributes: {} }) : undefined;
};

/** Whitespace and comments take no position. A `v-if` that is false does, so the children after it keep theirs. */
const takesPosition = ({ type, children }: VNode): boolean => {
  if (type === Comment) return !children || children === "v-if";
  return type !== Text || String(children).trim() !== "";
};

/** The children of a slot, with those of `v-for` and `<template>` in their places. */
const childrenIn = (nodes: VNode[]): VNode[] =>
  nodes
    .flatMap((node) => (node.type === Fragment ? childrenIn(node.children as VNode[]) : node))
    .filter(takesPosition);

const slotValue = (slots: TransSlots, name: string): VNode[] | VNode | undefined => {
  const named = renderSlot(slots, name);
  if (named || !/^\d+$/.test(name)) return named;
  return childrenIn(renderSlot(slots, "default") ?? [])[Number(name)];
};

/**
 * The values, with slots for the arguments that they lack: `#author` fills `{author}`, and the default slot's children
 * fill `{0}`, `{1}` and so on. A slot is rendered only if the message asks for it, because it may be meant for a tag.
 */
export const withSlotValues = (values: object | undefined, slots: TransSlots): object | undefined => {
  if (Object.keys(slots).length === 0) return values;
  const get = (_: object, name: string | symbol): unknown => {
    if (!isString(name)) return undefined;
    const value = readValue(values, name);
    return value === undefined ? slotValue(slots, name) : value;
  };
  return new Proxy({}, { get });
};
