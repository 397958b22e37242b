import BaseLink from "#app/components/nuxt-link";
import { type defineNuxtLink, type NuxtLinkProps, useRouter } from "nuxt/app";
import { defineComponent, h, inject, type PropType, type Slots } from "vue";
import { PAGE_LANGUAGE } from "./site/language.ts";
import { type AppRouter, hasPageAt, locationOf } from "./site/pages.ts";
import { encodePath, pathIn, prefixedPathIn, prefixOf } from "./site/urls.ts";

type LinkComponent = ReturnType<typeof defineNuxtLink>;

type LinkTarget = NonNullable<NuxtLinkProps["to"]>;

/** To the router, a page's translation is the current page. It must not look active, nor be fetched ahead. */
const OTHER_LANGUAGE: NuxtLinkProps = {
  prefetch: false,
  ariaCurrentValue: "false",
  activeClass: " ",
  exactActiveClass: " ",
};

/** A `custom` link, such as that of Nuxt UI, learns from its slot whether it is active. */
const inactiveSlots = (slots: Slots): Slots => ({
  ...slots,
  default: (link: object) => slots["default"]?.({ ...link, isActive: false, isExactActive: false }) ?? [],
});

/** A file in `public` is linked with `target` or `external`, and a catch-all page would match its path. */
const FILE_PATH = /^[^?#]*\.\w+(?:$|[?#])/;

/** The full path of the page that a link leads to, unless it leads elsewhere or is relative to this page. */
const pageOf = (router: AppRouter, to: LinkTarget, attrs: Record<string, unknown>): string | undefined => {
  const isExternal = attrs["external"] === "" || attrs["external"] === true;
  if (isExternal || (typeof to === "string" && !/^\/(?!\/)/.test(to))) return undefined;
  const route = router.resolve(to);
  const isFile = attrs["target"] && FILE_PATH.test(route.path);
  return hasPageAt(router, route) && !isFile ? route.fullPath : undefined;
};

/** `to` with another path. An object keeps what does not name the place, such as its `state`. */
const withPath = (router: AppRouter, to: LinkTarget, fullPath: string): LinkTarget => {
  if (typeof to === "string") return fullPath;
  const { name: _name, params: _params, ...rest } = to as Record<string, unknown>;
  return { ...rest, ...locationOf(router, fullPath) };
};

const LocalizedLink = defineComponent({
  name: "NuxtLink",
  inheritAttrs: false,
  props: {
    to: [String, Object] as PropType<LinkTarget>,
    href: [String, Object] as PropType<LinkTarget>,
    locale: String,
  },
  setup(props, { attrs, slots }) {
    const router = useRouter();
    // An error page may render before the plugin has run.
    const pageLanguage = inject(PAGE_LANGUAGE, undefined);

    return () => {
      const to = props.to || props.href || (props.locale && router.currentRoute.value.fullPath);
      const page = to && pageOf(router, to, attrs);
      if (!page || !pageLanguage) return h(BaseLink, { to, ...attrs }, slots);
      const locale = props.locale ?? prefixOf(page) ?? pageLanguage();
      const isOther = locale !== pageLanguage();
      const path = isOther ? prefixedPathIn(page, locale) : pathIn(page, locale);
      const localized = { hreflang: props.locale, to: withPath(router, to, encodePath(path)), ...attrs };
      if (!isOther) return h(BaseLink, localized, slots);
      return h(BaseLink, { ...localized, ...OTHER_LANGUAGE }, inactiveSlots(slots));
    };
  },
});

/** Nuxt's link, which leads to a page in the current language. With `locale`, it leads to that language. */
const NuxtLink = Object.assign(LocalizedLink, { useLink: BaseLink["useLink"] }) as unknown as LinkComponent;

export default NuxtLink;
