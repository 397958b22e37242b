import { ignore, pickerOf } from "@verbind/core/internal";
import { type ChangeEvent, createElement, type ReactElement, type SelectHTMLAttributes } from "react";
import { useLocale } from "./hooks.ts";

/** The props of `<LanguagePicker>`. Those of a `<select>` go to that. */
export interface LanguagePickerProps extends Omit<
  SelectHTMLAttributes<HTMLSelectElement>,
  "value" | "defaultValue" | "children"
> {
  /** Its accessible name, by default "Language". Give `""` if a `<label>` names it. */
  label?: string | undefined;
  /** Called in place of `setLocale`, on a site whose URL decides the language. */
  navigate?: ((locale: string) => unknown) | undefined;
}

/** A native, unstyled `<select>` of the store's languages. */
export const LanguagePicker = ({
  label = "Language",
  navigate,
  onChange,
  ...attributes
}: LanguagePickerProps): ReactElement => {
  const state = useLocale();
  const { chosen, options } = pickerOf(state);
  return createElement(
    "select",
    {
      "aria-label": label || undefined,
      "aria-busy": !!state.loading,
      ...attributes,
      value: chosen,
      onChange: (event: ChangeEvent<HTMLSelectElement>) => {
        if (navigate) navigate(event.target.value);
        else state.setLocale(event.target.value).catch(ignore);
        onChange?.(event);
      },
    },
    options.map(({ locale, name, dir }) =>
      createElement("option", { key: locale, value: locale, lang: locale, dir }, name),
    ),
  );
};
