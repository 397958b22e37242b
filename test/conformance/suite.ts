import { afterEach, beforeEach, describe, expect, vi } from "vitest";
import { lit } from "./drivers/lit.ts";
import { react } from "./drivers/react.ts";
import { vue } from "./drivers/vue.ts";

// A scenario describes a page as a list of these views, and each driver builds it in its framework's idiom.

/** Text that updates itself: `<Trans>` or `translate()`. `tags` names, for each tag, one of the driver's `tagComponents`. */
export const bound = (k, { values, channel, locale, tags } = {}) => ({
  kind: "bound",
  k,
  values,
  channel,
  locale,
  tags,
});
/** A component that shows what `show` makes of `t`, `strings`, `state` and `setLocale`. */
export const component = (show, { channel, locale } = {}) => ({ kind: "component", show, channel, locale });
/** A component that shows what `show` makes of the formatters. */
export const formatted = (show) => ({ kind: "formatted", show });
export const subtree = (locale, ...children) => ({ kind: "subtree", locale, children });
export const picker = (label) => ({ kind: "picker", label });
export const input = () => ({ kind: "input" });

/** Runs scenarios on all three adapters. A warning from a framework fails them. */
export const conformance = (title, scenarios) =>
  describe.each([react, vue, lit].map((driver) => [driver.name, driver]))(`%s: ${title}`, (_, driver) => {
    const pages = [];
    const logged = [];

    beforeEach(() => {
      for (const level of ["error", "warn"]) {
        vi.spyOn(console, level).mockImplementation((...args) => logged.push(args.join(" ")));
      }
    });

    afterEach(() => {
      for (const page of pages.splice(0)) page.unmount();
      document.body.replaceChildren();
      // oxlint-disable-next-line vitest/no-standalone-expect
      expect(logged.splice(0)).toEqual([]);
    });

    const mount = async (i18n, ...views) => {
      const root = document.body.appendChild(document.createElement("main"));
      const page = {
        root,
        renders: 0,
        texts: () => [...root.querySelectorAll("p, [data-text]")].map((text) => text.textContent),
      };
      const mounted = await driver.mount(root, i18n, views, () => page.renders++);
      let isMounted = true;
      page.update = (...next) => driver.act(() => mounted.update(next));
      page.unmount = () => {
        if (isMounted) mounted.unmount();
        isMounted = false;
      };
      pages.push(page);
      return page;
    };

    scenarios({ mount, act: driver.act, inputValue: driver.inputValue, name: driver.name, logged });
  });
