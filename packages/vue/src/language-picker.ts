import { ignore, pickerOf } from "@verbind/core/internal";
import { defineComponent, h, type PropType } from "vue";
import { useStoreRef } from "./store.ts";

/** A native, unstyled `<select>` of the store's languages. */
export const LanguagePicker = /* @__PURE__ */ defineComponent({
  name: "LanguagePicker",
  props: {
    /** Its accessible name. Give `""` if a `<label>` names it. */
    label: { type: String, default: "Language" },
    /** Called in place of `setLocale`, on a site whose URL decides the language. */
    navigate: Function as PropType<(locale: string) => unknown>,
  },
  setup(props) {
    const store = useStoreRef();
    const onChange = (event: Event): void => {
      const select = event.target as HTMLSelectElement;
      if (props.navigate) props.navigate(select.value);
      else store.value.setLocale(select.value).catch(ignore);
      // It shows what the store does, also if the navigation is cancelled or the browser restores the page.
      select.value = pickerOf(store.value.state).chosen;
    };
    return () => {
      const { state } = store.value;
      const { chosen, options } = pickerOf(state);
      return h(
        "select",
        { "aria-label": props.label || undefined, "aria-busy": !!state.loading, value: chosen, onChange },
        options.map(({ locale, name, dir }) =>
          h("option", { key: locale, value: locale, lang: locale, dir, selected: locale === chosen }, name),
        ),
      );
    };
  },
});
