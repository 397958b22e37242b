// @vitest-environment jsdom
import { expect, test, vi } from "vitest";
import { createSlowStore, createStore } from "../support/stores.ts";
import { conformance, formatted, subtree } from "./suite.ts";

conformance("formatters", ({ mount, act }) => {
  const amount = ({ number }) => number(1234.5);

  test("follow the locale, the format settings and the subtree, and leave no subscription", async () => {
    const { i18n, subscribers } = createStore();
    const page = await mount(i18n, formatted(amount), subtree("de", formatted(amount)));
    expect(page.texts()).toEqual(["1,234.5", "1.234,5"]);
    await act(() => i18n.setLocale("de"));
    expect(page.texts()).toEqual(["1.234,5", "1.234,5"]);
    await act(() => i18n.configure({ formatLocale: "en" }));
    expect(page.texts()).toEqual(["1,234.5", "1,234.5"]);
    page.unmount();
    expect(subscribers()).toBe(0);
  });

  test("render their component once for a switch, and not for its progress", async () => {
    const { i18n, requests } = createSlowStore();
    const show = vi.fn(amount);
    await mount(i18n, formatted(show));
    await act(() => i18n.setLocale("de"));
    await act(() => requests.de.progress(0.5));
    await act(() => requests.de.arrive());
    expect(show).toHaveBeenCalledTimes(2);
  });
});
