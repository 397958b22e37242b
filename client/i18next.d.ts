// With the setting `compat`, the generated types refer to this file, so that these imports get the layer's types.
declare module "i18next" {
  export * from "verbind/i18next";
  export { default } from "verbind/i18next";
}

declare module "react-i18next" {
  export * from "verbind/i18next";
}
