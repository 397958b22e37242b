// With the setting `compat`, the generated types refer to this file, so that this import gets the layer's types.
declare module "vue-i18n" {
  export * from "verbind/vue-i18n";
}
