// What the exports of i18next and react-i18next are, and what they return.
import type { Node } from "@babel/types";
import { type LexicalScope, type LibraryValue, memberOf, nodeIn, type StaticValue } from "../scope.ts";
import { type PossibleText, textsOf } from "../texts.ts";
import type { CallRecorder, Dialect, LibrarySetup, OptionTexts, TranslatorBinding } from "./call.ts";
import { readCall, readTrans } from "./i18next-calls.ts";
import { type CallOptions, givenValue, isAbsent, namesIn, optionsIn } from "./options.ts";

/** A `t` of which only the name is known. */
const ANY_BINDING: TranslatorBinding = { namespaces: "unknown", isGuess: true };

/** The default namespace differs between the parts of the app, or changes while it runs. */
const CHANGING_DEFAULT: LibrarySetup = { defaultNamespaces: "unknown" };

/** The binding of each `t`, for the `<Trans>` that is given one. */
const bindings = new WeakMap<StaticValue, TranslatorBinding>();

const returning = (result: NonNullable<LibraryValue["result"]>): LibraryValue => ({
  kind: "library",
  result,
});

const translator = (recorder: CallRecorder, binding: TranslatorBinding, own?: StaticValue): LibraryValue => {
  const t: LibraryValue = {
    kind: "library",
    member: (name, scope) => (name === "bind" ? returning(() => t) : own && memberOf(own, name, scope)),
    visitCall: (call, scope) => recorder.addCall(readCall(call, scope, binding)),
  };
  bindings.set(t, binding);
  return t;
};

const prefixIn = (value: StaticValue | undefined): PossibleText[] | undefined =>
  value && !(value.kind === "node" && isAbsent(value.node)) ? textsOf(value) : undefined;

const namesOfOption = ({ get, isOpen }: CallOptions, name: string): OptionTexts | undefined =>
  namesIn(get(name)) ?? (isOpen && !get(name) ? "unknown" : undefined);

/** Without `defaultNS`, i18next takes the first of `ns`, unless `translation` is among them. */
const defaultNamespacesIn = (options: CallOptions): OptionTexts | undefined => {
  const named = namesOfOption(options, "defaultNS");
  const all = namesIn(options.get("ns"));
  if (named || !all || all === "unknown") return named ?? all;
  return all.includes("translation") ? undefined : all.slice(0, 1);
};

const readSetup = (value: StaticValue | undefined): LibrarySetup => {
  const options = optionsIn(value);
  const react = optionsIn(options.get("react"));
  const separator = nodeIn(options.get("nsSeparator"));
  return {
    defaultNamespaces: defaultNamespacesIn(options),
    fallbackNamespaces: namesOfOption(options, "fallbackNS"),
    namespaceSeparators: separator?.type === "BooleanLiteral" ? [""] : namesOfOption(options, "nsSeparator"),
    nsModes: namesOfOption(react, "nsMode") ?? namesOfOption(options, "nsMode"),
    basicTags: namesOfOption(react, "transKeepBasicHtmlNodesFor"),
    takesGroups: !!(options.get("returnObjects") ?? options.get("joinArrays")),
  };
};

/** A function that takes the app's options as its argument at `position`. */
const settingUp = (recorder: CallRecorder, position: number, result: StaticValue): LibraryValue => ({
  ...returning(() => result),
  visitCall: (call, scope) => recorder.addSetup(readSetup(givenValue(call.arguments[position], scope))),
});

/** The instance. One that is known only as `i18n` may also be Verbind's store, which is then `own`. */
const instance = (recorder: CallRecorder, own?: StaticValue): LibraryValue => {
  const member = (name: string, scope: LexicalScope): StaticValue | undefined => {
    const ownMember = own && memberOf(own, name, scope);
    switch (name) {
      case "t":
        return translator(recorder, {}, ownMember);
      case "exists":
        return {
          kind: "library",
          visitCall: (call, inner) => recorder.addCall({ ...readCall(call, inner, {}), isTest: true }),
        };
      case "getFixedT":
        return returning(([, namespaces, keyPrefix], inner) =>
          translator(recorder, {
            namespaces: namesIn(givenValue(namespaces, inner)),
            keyPrefix: prefixIn(givenValue(keyPrefix, inner)),
          }),
        );
      case "use":
        return returning(() => instance(recorder));
      case "init":
        return settingUp(recorder, 0, translator(recorder, {}));
      case "createInstance":
      case "cloneInstance":
        return settingUp(recorder, 0, instance(recorder));
      case "setDefaultNamespace":
        return { kind: "library", visitCall: () => recorder.addSetup(CHANGING_DEFAULT) };
      default:
        return ownMember;
    }
  };
  return { kind: "library", member };
};

/** What `useTranslation` returns, which is both an object and an array. */
const hookResult = (recorder: CallRecorder, [names, more]: Node[], scope: LexicalScope): LibraryValue => {
  const options = optionsIn(givenValue(more, scope));
  const given = givenValue(names, scope);
  const t = translator(recorder, {
    namespaces: namesIn(given),
    followsNsMode: nodeIn(given)?.type === "ArrayExpression" && !options.get("nsMode") && !options.isOpen,
    keyPrefix: prefixIn(options.get("keyPrefix")),
    isGuess: options.isOpen,
  });
  const member = (name: string): StaticValue | undefined => {
    if (name === "t" || name === "0") return t;
    return name === "i18n" || name === "1" ? instance(recorder) : undefined;
  };
  return { kind: "library", member };
};

const trans = (recorder: CallRecorder): LibraryValue => ({
  kind: "library",
  visitComponent(use, scope) {
    const t = givenValue(use.prop("t"), scope);
    recorder.addCall(readTrans(use, scope, t ? (bindings.get(t) ?? ANY_BINDING) : {}));
  },
});

const exportOf = (recorder: CallRecorder, name: string, scope: LexicalScope): StaticValue | undefined => {
  switch (name) {
    case "default":
      return instance(recorder);
    case "getI18n":
      return returning(() => instance(recorder));
    case "attach":
      return settingUp(recorder, 1, instance(recorder));
    case "useTranslation":
      return returning((args, inner) => hookResult(recorder, args, inner));
    case "Trans":
      return trans(recorder);
    case "I18nextProvider":
      return {
        kind: "library",
        visitComponent({ prop }) {
          if (prop("defaultNS")) recorder.addSetup(CHANGING_DEFAULT);
        },
      };
    default:
      return memberOf(instance(recorder), name, scope);
  }
};

/** The API of i18next and react-i18next. */
export const i18next: Dialect = {
  name: "i18next",
  packages: ["i18next", "react-i18next"],
  moduleOf: (recorder) => ({ kind: "library", member: (name, scope) => exportOf(recorder, name, scope) }),
  byCustom(recorder, name, own) {
    if (name === "i18n" || name === "i18next") return instance(recorder, own);
    if (name !== "t" || own?.kind !== "translator") return undefined;
    return translator(recorder, { ...ANY_BINDING, isGuess: own.isGuess }, own);
  },
};
