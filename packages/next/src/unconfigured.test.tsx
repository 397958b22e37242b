import { renderToStaticMarkup } from "react-dom/server";
import { createI18n } from "verbind";
import { I18nProvider } from "verbind/react";
import { afterEach, expect, test, vi } from "vitest";
import { Link } from "./client.ts";

afterEach(() => vi.unstubAllEnvs());

test("in a test runner, a link renders without withVerbind, and gets no language", () => {
  const page = (
    <I18nProvider i18n={createI18n({ messages: { en: {} } })}>
      <Link href="/about">About us</Link>
    </I18nProvider>
  );
  expect(renderToStaticMarkup(page)).toBe('<a href="/about">About us</a>');
});

test("an app without withVerbind is told to add it", async () => {
  vi.stubEnv("NODE_ENV", "production");
  vi.resetModules();
  await expect(import("./unconfigured.ts")).rejects.toThrow("export withVerbind(nextConfig)");
});
