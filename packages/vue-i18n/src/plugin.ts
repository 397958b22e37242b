import type { I18n } from "@verbind/core";
import { storeOf } from "@verbind/core/internal";
import { I18nPlugin } from "@verbind/vue";
import { storeProvidedTo, type StoreRef } from "@verbind/vue/internal";
import { type App, type ComponentPublicInstance, type ObjectDirective, shallowRef } from "vue";
import { COMPOSERS_KEY } from "./composable.ts";
import { type Composers, composersByStore } from "./composer.ts";
import { I18nT } from "./i18n-t.ts";
import { checkAttachOptions, checkComponent, REFUSED_METHODS, refusals } from "./refusals.ts";
import type { ComposerFunctions, LegacyComposer, VueI18nOptions, VueI18nPlugin } from "./types.ts";

declare module "vue" {
  interface ComponentCustomProperties {
    $i18n: LegacyComposer;
    $t: ComposerFunctions["t"];
    $te: ComposerFunctions["te"];
    $d: ComposerFunctions["d"];
    $n: ComposerFunctions["n"];
  }
  interface GlobalComponents {
    I18nT: typeof I18nT;
  }
}

/** `$t`, `$te`, `$d` and `$n`. Each uses the store that its component was provided with, and otherwise `root`. */
const addGlobalFunctions = (app: App, root: StoreRef, composersOf: (ref: StoreRef) => Composers): void => {
  for (const name of ["t", "te", "d", "n"] as const) {
    const call = function (this: ComponentPublicInstance | undefined, ...args: unknown[]): unknown {
      checkComponent(this?.$);
      const { composer } = composersOf(storeProvidedTo(this?.$) ?? root);
      return Reflect.apply(composer[name], undefined, args);
    };
    Object.assign(app.config.globalProperties, { [`$${name}`]: call });
  }
};

const addRefusals = (app: App): void => {
  const { tc, tm, rt } = REFUSED_METHODS;
  refusals.addMembers(app.config.globalProperties, { $tc: tc, $tm: tm, $rt: rt });
  app.component("I18nD", refusals.thrower("<i18n-d>", "Use d() or $d()."));
  app.component("I18nN", refusals.thrower("<i18n-n>", "Use n() or $n()."));
  // With a key, Verbind's `v-t` does what vue-i18n's does.
  const directive = app.directive("t") as ObjectDirective;
  directive.created = (_, { value }) => {
    if (value?.path) throw refusals.error("v-t with a path", 'Write v-t="{ k, values }", or use $t.');
  };
};

/**
 * The plugin that gives a store to an app through vue-i18n's API. It installs Verbind's own `I18nPlugin` too.
 *
 * @example app.use(attach(i18n));
 */
export const attach = <IsLegacy extends boolean = false>(
  store: I18n<any>,
  options: VueI18nOptions<IsLegacy> = {},
): VueI18nPlugin<IsLegacy> => {
  storeOf(store);
  checkAttachOptions(options);
  const composersOf = composersByStore(options);
  const root: StoreRef = shallowRef(store);
  const { composer, legacy } = composersOf(root);
  return {
    mode: options.legacy ? "legacy" : "composition",
    global: (options.legacy ? legacy : composer) as VueI18nPlugin<IsLegacy>["global"],
    install(app) {
      app.use(I18nPlugin, store).provide(COMPOSERS_KEY, composersOf).component("I18nT", I18nT);
      app.config.globalProperties.$i18n = legacy;
      addGlobalFunctions(app, root, composersOf);
      addRefusals(app);
    },
  };
};
