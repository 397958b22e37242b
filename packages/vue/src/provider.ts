import type { I18n } from "@verbind/core";
import { ignore } from "@verbind/core/internal";
import {
  type ComponentPublicInstance,
  defineComponent,
  getCurrentInstance,
  isVNode,
  onMounted,
  type PropType,
  provide,
  shallowRef,
  triggerRef,
  watch,
} from "vue";
import { STORE_KEY, type StoreRef, useStoreRef } from "./store.ts";

/**
 * A directive belongs to the component whose template it is written in, which for the provider's slot is the one
 * outside. This hands each `v-t` in `content`, and in the slots within, over to the provider.
 */
const adoptDirectives = <Content>(content: Content, provider: ComponentPublicInstance): Content => {
  const directive = provider.$.appContext.directives["t"];
  for (const node of [content].flat(Infinity)) {
    if (!isVNode(node)) continue;
    for (const binding of node.dirs ?? []) if (binding.dir === directive) binding.instance = provider;
    if (Array.isArray(node.children)) adoptDirectives(node.children, provider);
    else if (node.children && typeof node.children === "object") {
      for (const [name, slot] of Object.entries(node.children)) {
        if (typeof slot !== "function") continue;
        // A proxy keeps the compiler's flags. Given only its props, a slot returns nodes on the server too.
        node.children[name] = new Proxy(slot, {
          apply: (_, __, [props]) => adoptDirectives(slot(props), provider),
        });
      }
    }
  }
  return content;
};

/**
 * Gives the components below it another locale, or another store.
 *
 * @example <I18nProvider locale="de"><Preview /></I18nProvider>
 */
export const I18nProvider = /* @__PURE__ */ defineComponent({
  name: "I18nProvider",
  props: {
    /** By default the store of the provider or app above. */
    i18n: Object as PropType<I18n<any>>,
    /** Shows the subtree in this locale, whatever the rest of the page is in. */
    locale: String,
  },
  setup(props, { slots }) {
    const outer = props.i18n ? undefined : useStoreRef();
    const base = (): I18n<any> => props.i18n ?? outer!.value;
    const create = (): I18n<any> => (props.locale ? base().fork({ locale: props.locale }) : base());
    const store: StoreRef = shallowRef(create());
    provide(STORE_KEY, store);

    watch([base, () => props.locale], ([i18n, locale], [previousI18n, previousLocale]) => {
      // The fork is kept, so that the old text stays while the new is loading.
      if (i18n === previousI18n && locale && previousLocale)
        store.value.setLocale(create().locale).catch(ignore);
      else store.value = create();
    });

    // A server never mounts, and must not be held by the store.
    onMounted(() => {
      watch(
        [() => store.value],
        ([i18n], _, onCleanup) => {
          onCleanup(i18n.subscribe(() => triggerRef(store)));
          triggerRef(store);
        },
        { immediate: true },
      );
    });

    const provider = getCurrentInstance()!.proxy!;
    return () => adoptDirectives(slots["default"]?.(), provider);
  },
});
