import { expect, test } from "vitest";
import { addAliases } from "./aliases.ts";
import { createLocalizer } from "./localizer.ts";
import { localizeRules } from "./route-rules.ts";

const localizer = (options) => createLocalizer({ locales: ["en", "de"], sourceLocale: "en" }, options);

test.each([
  ["/", ["/en", "/de"]],
  ["/post/:id()", ["/en/post/:id()", "/de/beitrag/:id()"]],
  ["/post/:page(\\d+)?", ["/en/post/:page(\\d+)?", "/de/beitrag/:page(\\d+)?"]],
  ["/post/by-:name()", ["/en/post/by-:name()", "/de/beitrag/by-:name()"]],
  ["/:a()/to/:b()", ["/en/:a()/to/:b()", "/de/:b()/von/:a()"]],
  ["/docs/:slug([^/]*)*/edit", ["/en/docs/:slug([^/]*)*/edit", "/de/doku/:slug([^/]*)*/edit"]],
  ["/about", ["/en/about", "/de/%C3%BCber", "/de/über"]],
])("the route %s keeps its parameters in every language", (pattern, expected) => {
  const paths = {
    "/post/:x": { de: "/beitrag/:x" },
    "/:from/to/:to": { de: "/:to/von/:from" },
    "/docs/*rest": { de: "/doku/*rest" },
    "/about": { de: "/über" },
  };
  expect(localizer({ paths })(pattern)).toEqual(expected);
});

test("a source locale that needs no prefix has its translated path with and without one", () => {
  const localize = localizer({ prefix: "as-needed", paths: { "/about": { en: "/about-us" } } });
  expect(localize("/about")).toEqual(["/en/about-us", "/de/about", "/about-us"]);
});

test("the path of the origin is no part of a route", () => {
  expect(localizer({ origin: "https://example.test/shop" })("/a")).toEqual(["/en/a", "/de/a"]);
});

test("a page's own aliases stay, and get every language", () => {
  const pages = [{ path: "/a", alias: "/b" }];
  addAliases(pages, localizer({ prefix: "as-needed" }));
  expect(pages[0].alias).toEqual(["/b", "/en/a", "/de/a", "/en/b", "/de/b"]);
});

test("a child gets an alias only where its parent's aliases do not lead to it", () => {
  const children = ["", "intro", "setup", "/outside"].map((path) => ({ path }));
  const paths = { "/docs/*rest": { de: "/doku/*rest" }, "/docs/setup": { de: "/doku/start" } };
  addAliases([{ path: "/docs", children }], localizer({ paths }));
  expect(children.map(({ alias }) => alias)).toEqual([
    [],
    [],
    ["/de/doku/start"],
    ["/en/outside", "/de/outside"],
  ]);
});

test("route rules are copied for pages only, and never over a rule of the app", () => {
  const rules = { "/**": 1, "/api/**": 2, "/_nuxt/**": 3, "/admin/**": 4, "/de/admin/**": 5 };
  expect(localizeRules(rules, localizer({}))).toEqual({ ...rules, "/en/admin/**": 4 });
});
