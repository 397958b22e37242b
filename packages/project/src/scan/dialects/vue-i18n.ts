// What the exports of vue-i18n are, and how its calls and `<i18n-t>` name their keys.
import type { Node } from "@babel/types";
import { type CallNode, isMember, nameOf, spanOf } from "../nodes.ts";
import {
  type LexicalScope,
  type LibraryValue,
  memberOf,
  nodeIn,
  type StaticValue,
  valueOf,
} from "../scope.ts";
import { textsOf } from "../texts.ts";
import { valueNamesOf } from "../values.ts";
import type { CallRecorder, Dialect, LibraryCall, TranslatorBinding } from "./call.ts";
import { givenValue, isAbsent, onlyTextOf, optionsIn } from "./options.ts";

/** The names under which a message gets its count. */
const COUNT = ["count", "n"];

/** Whether an argument is certainly values or a count, and so is no default text. */
const isNoText = (node: Node | undefined): boolean => {
  if (!node) return false;
  if (isMember(node)) return nameOf(node) === "length" || nameOf(node) === "size";
  return isAbsent(node) || /^(ObjectExpression|ArrayExpression|NumericLiteral)$/.test(node.type);
};

/** Reads `t(key, second, third)`, where each of those is values, a count, a default text or options. */
const readCall = (call: CallNode, scope: LexicalScope, binding: TranslatorBinding): LibraryCall => {
  const [key = call, ...rest] = call.arguments;
  const args = rest.map((argument) => givenValue(argument, scope));
  const [second, third] = args;
  const fallback = optionsIn(third).get("default") ?? args.find((value) => !isNoText(nodeIn(value)));
  const mayCount = args.some((value) => !/^(Object|Array|String)/.test(nodeIn(value)?.type ?? ""));
  return {
    ...binding,
    place: spanOf(key),
    keys: [textsOf(valueOf(key, scope))],
    isOptional: !!fallback,
    defaultText: onlyTextOf(fallback),
    values: [...valueNamesOf(second), ...(mayCount || optionsIn(third).get("plural") ? COUNT : [])],
  };
};

/** A component with an `<i18n>` block has messages of its own. */
const hasOwnMessages = ({ source }: CallRecorder): boolean => /^<i18n[\s>]/m.test(source);

const record = (recorder: CallRecorder, call: LibraryCall): void =>
  recorder.addCall({ ...call, isGuess: call.isGuess || hasOwnMessages(recorder) });

const translator = (recorder: CallRecorder, binding: TranslatorBinding, own?: StaticValue): LibraryValue => ({
  kind: "library",
  member: (name, scope) => own && memberOf(own, name, scope),
  visitCall: (call, scope) => record(recorder, readCall(call, scope, binding)),
});

const tester = (recorder: CallRecorder): LibraryValue => ({
  kind: "library",
  visitCall: (call, scope) => record(recorder, { ...readCall(call, scope, {}), isTest: true }),
});

/** What `useI18n` returns, and the plugin's `global`. A name such as `i18n` may also be Verbind's store, `own`. */
const composer = (recorder: CallRecorder, binding: TranslatorBinding, own?: StaticValue): LibraryValue => ({
  kind: "library",
  member(name, scope) {
    const ownMember = own && memberOf(own, name, scope);
    if (name === "global") return composer(recorder, binding);
    if (name === "te") return tester(recorder);
    // Verbind's `t` may name any channel.
    if (name === "t") return translator(recorder, own ? { namespaces: "unknown" } : binding, ownMember);
    return ownMember;
  },
});

const hook = (recorder: CallRecorder, own?: StaticValue): LibraryValue => ({
  kind: "library",
  result([first], scope) {
    const { get, isOpen } = optionsIn(givenValue(first, scope));
    return composer(recorder, { isGuess: isOpen || !!(get("messages") ?? get("sharedMessages")) }, own);
  },
});

const component = (recorder: CallRecorder): LibraryValue => ({
  kind: "library",
  visitComponent({ prop, place, slots }, scope) {
    const key = prop("keypath");
    record(recorder, {
      place: key ? spanOf(key) : place,
      keys: [textsOf(valueOf(key, scope))],
      isGuess: !!prop("i18n"),
      values: [...slots, ...(prop("plural") ? COUNT : [])],
    });
  },
});

const exportOf = (recorder: CallRecorder, name: string): StaticValue | undefined => {
  if (name === "useI18n") return hook(recorder);
  if (name === "I18nT" || name === "Translation") return component(recorder);
  if (name !== "attach" && name !== "createI18n") return undefined;
  return { kind: "library", result: () => composer(recorder, {}) };
};

/** The API of vue-i18n. */
export const vueI18n: Dialect = {
  name: "vue-i18n",
  packages: ["vue-i18n"],
  moduleOf: (recorder) => ({ kind: "library", member: (name) => exportOf(recorder, name) }),
  byCustom(recorder, name, own) {
    switch (name) {
      case "$t":
        return translator(recorder, {}, own);
      case "t":
        return translator(
          recorder,
          { namespaces: "unknown", isGuess: own?.kind === "translator" && own.isGuess },
          own,
        );
      case "$te":
        return tester(recorder);
      case "i18n":
      case "$i18n":
        return composer(recorder, {}, own);
      case "useI18n":
        return own && hook(recorder, { kind: "store" });
      case "I18nT":
        return component(recorder);
      default:
        return undefined;
    }
  },
};
