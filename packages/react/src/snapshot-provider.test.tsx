// @vitest-environment jsdom
import { cleanup, fireEvent, render, screen } from "@testing-library/react";
import { StrictMode } from "react";
import { createI18n } from "verbind";
import { LanguagePicker, SnapshotProvider, useT } from "verbind/react";
import { dehydrate } from "verbind/server";
import { afterEach, expect, test, vi } from "vitest";

afterEach(cleanup);

const MESSAGES = { en: { a: "A", b: "B" }, de: { a: "Ä", b: "Be" } };

const Label = ({ name }) => <p>{useT()(name)}</p>;

const setUp = () => {
  const load = vi.fn(async ({ locale }) => MESSAGES[locale]);
  const page = (locale, name, { messages = MESSAGES, navigate } = {}) => (
    <StrictMode>
      <SnapshotProvider
        snapshot={dehydrate(createI18n({ locale, messages }), { keys: { default: [name] } })}
        options={{ providers: [{ locales: ["en", "de"], load }] }}
      >
        <Label name={name} />
        <LanguagePicker navigate={navigate} />
      </SnapshotProvider>
    </StrictMode>
  );
  return { load, page };
};

test("follows each new snapshot in the same elements, with no request and no warning", () => {
  const warn = vi.spyOn(console, "error");
  const { load, page } = setUp();
  const { rerender } = render(page("en", "a"));
  const label = screen.getByText("A");

  rerender(page("en", "b"));
  expect(label.textContent).toBe("B");
  rerender(page("de", "b"));
  expect([label.textContent, screen.getByRole("combobox").value]).toEqual(["Be", "de"]);
  rerender(page("de", "b", { messages: { ...MESSAGES, de: { b: "Neu" } } }));
  expect(label.textContent).toBe("Neu");

  expect(label.isConnected).toBe(true);
  expect(load).not.toHaveBeenCalled();
  expect(warn).not.toHaveBeenCalled();
});

test("a picker with navigate leaves the store as it is", () => {
  const navigate = vi.fn();
  const { load, page } = setUp();
  render(page("en", "a", { navigate }));
  fireEvent.change(screen.getByRole("combobox"), { target: { value: "de" } });
  expect(navigate.mock.calls).toEqual([["de"]]);
  expect(screen.getByRole("combobox").value).toBe("en");
  expect(load).not.toHaveBeenCalled();
});
