import type { Part } from "@verbind/core";
import { isString, itemsOf } from "@verbind/core/internal";
import { useStoreRef, withSlotValues } from "@verbind/vue/internal";
import {
  type Component,
  defineComponent,
  Fragment,
  h,
  isVNode,
  type PropType,
  type VNode,
  type VNodeChild,
} from "vue";
import { storeWithText } from "./composer.ts";
import { messageFor } from "./translate.ts";

/** Slots become their nodes. vue-i18n shows a message's tags as text. */
const renderSlots = (parts: Part[]): VNodeChild[] =>
  parts.flatMap((part) => {
    if (isString(part)) return part;
    const { name, key, children, markup } = part;
    if (!children) return h(Fragment, { key }, itemsOf<VNode>(part, isVNode));
    if (!markup && children.length === 0) return `<${name}/>`;
    return [markup?.opening ?? `<${name}>`, ...renderSlots(children), markup?.closing ?? `</${name}>`];
  });

/**
 * vue-i18n's `<i18n-t>`. A named slot fills the argument of that name, and the children fill `{0}`, `{1}` and so on.
 *
 * @example <i18n-t keypath="terms" tag="p"><template #link><a href="/terms">…</a></template></i18n-t>
 */
export const I18nT = /* @__PURE__ */ defineComponent({
  name: "I18nT",
  props: {
    keypath: { type: String, required: true },
    /** An element or component to wrap the text in. It takes all other attributes. */
    tag: [String, Object] as PropType<string | Component>,
    plural: [Number, String],
    locale: String,
    /** There are no local scopes, so both mean the same. */
    scope: String as PropType<"global" | "parent">,
  },
  setup(props, { slots }) {
    const ref = useStoreRef();
    const renderText = (): VNodeChild[] => {
      const { store, key, values, locale } = messageFor(storeWithText(ref, props.locale), props.keypath, {
        named: withSlotValues(undefined, slots),
        plural: props.plural === undefined ? undefined : Number(props.plural),
        locale: props.locale,
      });
      return renderSlots(store.translator({ locale }).parts(key, values));
    };
    return () => {
      const { tag } = props;
      if (!tag) return renderText();
      return isString(tag) ? h(tag, renderText()) : h(tag, null, { default: renderText });
    };
  },
});
