import { NextRequest } from "next/server";
import { expect, test, vi } from "vitest";
import { proxy } from "./proxy.ts";

vi.mock("#verbind/app", () => ({
  options: { messages: { en: {}, de: {} } },
  settings: {
    segment: "locale",
    unlocalized: ["/api", "/de", "/blog/feed"],
    sharedFolders: ["/blog"],
    routing: { paths: { "/about": { de: "/info" } } },
    basePath: "",
    trailingSlash: false,
  },
}));

const ORIGIN = "http://localhost";

const answer = (path, method = "GET") => {
  const { headers } = proxy(new NextRequest(ORIGIN + path, { method, headers: { "accept-language": "de" } }));
  return {
    redirect: headers.get("location")?.slice(ORIGIN.length),
    rewrite: headers.get("x-middleware-rewrite")?.slice(ORIGIN.length),
    locale: headers.get("x-middleware-request-x-verbind-locale") ?? undefined,
  };
};

test.each([
  ["/", "/de"],
  ["/about?x=1", "/de/info?x=1"],
  ["/de/about", "/de/info"],
  ["/blog/first", "/de/blog/first"],
])("%s redirects to %s", (path, redirect) => {
  expect(answer(path)).toEqual({ redirect });
});

test("serves a translated path from the app's own route", () => {
  expect(answer("/de/info?x=1")).toEqual({ rewrite: "/de/about?x=1", locale: "de" });
});

test("does not redirect a Server Action away from its page", () => {
  expect(answer("/de/about", "POST")).toEqual({ locale: "de" });
});

test.each(["/_next/image", "/sw.js", "/api/users", "/blog/feed", "/blog/cover.png", "/de/terms.pdf"])(
  "leaves %s alone",
  (path) => {
    expect(answer(path)).toEqual({});
  },
);
