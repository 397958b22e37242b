import { ignore, pickerOf } from "@verbind/core/internal";
import { defineComponent, h } from "vue";
import { useStoreRef } from "./store.ts";

/** A native, unstyled `<select>` of the store's languages. */
export const LanguagePicker = /* @__PURE__ */ defineComponent({
  name: "LanguagePicker",
  props: {
    /** Its accessible name. Give `""` if a `<label>` names it. */
    label: { type: String, default: "Language" },
  },
  setup(props) {
    const store = useStoreRef();
    const onChange = (event: Event): unknown =>
      store.value.setLocale((event.target as HTMLSelectElement).value).catch(ignore);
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
