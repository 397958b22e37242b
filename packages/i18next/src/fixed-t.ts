import { isString } from "@verbind/core/internal";
import { type TextSupply, TranslationCall } from "./translation.ts";
import type { OneOrMore, TFunction, TOptions } from "./types.ts";

/** The options that a `t` has of its own. A call's options win over them. */
export interface FixedOptions {
  ns?: OneOrMore | undefined;
  lng?: string | undefined;
  keyPrefix?: string | undefined;
}

/** What each `t` of the layer was made with, for a `<Trans>` that is given one. */
export const fixedOptionsOf = /* @__PURE__ */ new WeakMap<TFunction, FixedOptions>();

/** A call, with the fixed options filled in. */
export const createCall = (
  supply: TextSupply,
  fixed: FixedOptions,
  keys: OneOrMore,
  options: TOptions,
): TranslationCall => {
  const prefix: string | undefined = options["keyPrefix"] ?? fixed.keyPrefix;
  const prefixed = prefix ? [keys].flat().map((key) => `${prefix}.${key}`) : keys;
  const { ns, lng } = options;
  return new TranslationCall(supply, prefixed, { ...options, ns: ns || fixed.ns, lng: lng || fixed.lng });
};

/** i18next's `t`. `supply` is asked at each call, because the default export's store can be attached later. */
export const createT = (supply: () => TextSupply, fixed: FixedOptions = {}): TFunction => {
  const t = (keys: OneOrMore | undefined, second?: TOptions | string, third?: TOptions): any => {
    if (keys === undefined || keys === null) return "";
    const options = isString(second) ? { defaultValue: second, ...third } : { ...second, ...third };
    return createCall(supply(), fixed, keys, options).result();
  };
  fixedOptionsOf.set(t, fixed);
  return t;
};
