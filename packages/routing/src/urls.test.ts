import { describe, expect, test } from "vitest";
import { ORIGIN, routingWith, storeWith } from "../../../test/support/routing.ts";

const always = routingWith();
const asNeeded = routingWith({ prefix: "as-needed" });

describe("href and parse", () => {
  test.each([
    ["/", "de", "/de"],
    ["/?x=1#top", "en", "/en?x=1#top"],
    ["/about?x=/about#/about", "de", "/de/über-uns?x=/about#/about"],
    ["/about/", "fr", "/fr/à-propos/"],
    ["/about", "en", "/en/about"],
    ["/about/team", "de", "/de/about/team"],
    ["/post/a%2Fb ü", "de", "/de/beitrag/a%2Fb ü"],
    ["/post/100%", "de", "/de/beitrag/100%"],
    ["/post", "de", "/de/post"],
    ["/post//", "de", "/de/post//"],
    ["/post/new", "de", "/de/beitrag/neu"],
    // Its translation would be read as /post/new.
    ["/post/neu", "de", "/de/post/neu"],
    ["/docs", "de", "/de/handbuch"],
    ["/docs/a//b/", "de", "/de/handbuch/a//b/"],
    ["/shop/hats/7", "fr", "/fr/boutique/7/en/hats"],
    ["/de", "de", "/de/de"],
  ])("%s in %s is %s", (path, locale, href) => {
    expect(always.href(path, locale)).toBe(href);
    expect(always.parse(href)).toEqual({ locale, path });
  });

  test.each([
    ["/", "en", "/"],
    ["/about?x", "en", "/about?x"],
    ["/design", "en", "/design"],
    ["/about", "de", "/de/über-uns"],
    ["/de", "en", "/en/de"],
    ["/FR-ca/x", "en", "/en/FR-ca/x"],
    ["/en", "en", "/en/en"],
  ])("as needed, %s in %s is %s", (path, locale, href) => {
    expect(asNeeded.href(path, locale)).toBe(href);
    expect(asNeeded.parse(href)).toEqual({ locale, path });
  });

  test("a static segment wins over a parameter, and that over the rest, in any order", () => {
    const entries = [
      ["/a/*rest", { de: "/rest/*rest" }],
      ["/a/:id", { de: "/one/:id" }],
      ["/:id/b", { de: "/:id/late" }],
      ["/a/b", {}],
      ["/a", { de: "/exact" }],
    ];
    for (const paths of [entries, entries.toReversed()]) {
      const { href } = routingWith({ paths: Object.fromEntries(paths) });
      expect(["/a", "/a/b", "/a/c", "/a/c/d", "/x/b"].map((path) => href(path, "de"))).toEqual([
        "/de/exact",
        "/de/a/b",
        "/de/one/c",
        "/de/rest/c/d",
        "/de/x/late",
      ]);
    }
  });

  test("a regional language takes its parent's paths, but not the other way round", () => {
    const paths = { "/about": { de: "/über-uns" }, "/color": { en_gb: "/colour" } };
    const { href } = routingWith({ paths }, storeWith(["en", "en-GB", "de-CH"]));
    expect([href("/about", "de-CH"), href("/color", "en-GB"), href("/color", "en")]).toEqual([
      "/de-CH/über-uns",
      "/en-GB/colour",
      "/en/color",
    ]);
  });

  test("the fallback locale's paths can be translated too", () => {
    const { href, parse } = routingWith({ prefix: "as-needed", paths: { "/about": { en: "/who" } } });
    expect([href("/about"), parse("/who").path]).toEqual(["/who", "/about"]);
  });

  test("a language whose name is no tag has URLs too", () => {
    const { href, parse } = routingWith({}, storeWith(["en", "pirate_speak!"]));
    expect(parse(href("/x", "pirate_speak!"))).toEqual({ locale: "pirate_speak!", path: "/x" });
  });

  test("a language that is added later has URLs at once", () => {
    const i18n = storeWith();
    const { href, parse, alternates } = routingWith({}, i18n);
    expect(parse("/it/x").locale).toBeUndefined();
    i18n.add("it", { a: "a" });
    expect([parse("/it/x").locale, href("/x", "it"), alternates("/")[3].href]).toEqual([
      "it",
      "/it/x",
      "/it",
    ]);
  });
});

describe("href", () => {
  test("is in the store's language by default", async () => {
    const i18n = storeWith();
    const { href } = routingWith({}, i18n);
    expect(href("/about")).toBe("/en/about");
    await i18n.setLocale("de-AT");
    expect(href("/about")).toBe("/de/über-uns");
  });

  test("takes the language in which the store shows a locale", () => {
    const { href } = routingWith({}, storeWith(["en", "de", "pt-BR"], { fallbacks: { gsw: "de" } }));
    expect(["de_at", "gsw", "pt"].map((locale) => href("/", locale))).toEqual(["/de", "/de", "/pt-BR"]);
  });

  test("throws for an unsupported locale", () => {
    expect(() => always.href("/", "ko")).toThrow(
      expect.objectContaining({ code: "unsupported-locale", locale: "ko" }),
    );
  });

  test.each([
    "https://other.test/about",
    "//other.test",
    "/\\other.test",
    "#x",
    "?x",
    "mailto:a@b",
    "a/b",
    "",
  ])("leaves %j unchanged", (link) => expect(always.href(link, "de")).toBe(link));

  test("gives no prefix to the language that serves the fallback locale", () => {
    expect(routingWith({ prefix: "as-needed" }, storeWith(["de", "en-US"])).href("/x", "en-US")).toBe("/x");
  });

  test("keeps the prefix where a translation would start with two slashes", () => {
    const { href } = routingWith({ prefix: "as-needed", paths: { "/a/*rest": { en: "/*rest" } } });
    expect(href("/a//other.test")).toBe("/en//other.test");
  });
});

describe("parse", () => {
  test.each([
    ["/DE/x", "de", "/x"],
    ["/de-at/über-uns", "de", "/about"],
    ["/de/", "de", "/"],
    ["/de/%c3%bcber-uns?q=%C3%BC", "de", "/about?q=%C3%BC"],
    ["/de/about", "de", "/about"],
    ["/en/%61bout", "en", "/%61bout"],
    ["/fr/über-uns", "fr", "/über-uns"],
    [`${ORIGIN}:8080/de/beitrag/ü#x`, "de", "/post/ü#x"],
    [new URL("/de/beitrag/ü", ORIGIN), "de", "/post/%C3%BC"],
    [`${ORIGIN}?x`, undefined, "/?x"],
  ])("%s is in %s, at %s", (url, locale, path) => {
    expect(always.parse(url)).toEqual({ locale, path });
  });

  test.each(["/design", "/de.html", "/ko/x", "/en-route", "/de-icer", "/ger", "/fra", "/%E0%A4%A"])(
    "%s has no prefix",
    (path) => {
      expect(always.parse(path)).toEqual({ locale: undefined, path });
      expect(asNeeded.parse(path)).toEqual({ locale: "en", path });
    },
  );

  test.each(["/de//other.test", "/de/\\other.test", "/de/\t/other.test", `${ORIGIN}///other.test`])(
    "the path of %j stays on the site",
    (url) => expect(always.parse(url).path).toBe("/other.test"),
  );
});

describe("a base", () => {
  test.each([
    [{ base: "/shop" }, "/shop/de/über-uns"],
    [{ base: "/a/b/" }, "/a/b/de/über-uns"],
    [{ origin: `${ORIGIN}/shop/` }, "/shop/de/über-uns"],
    [{ origin: `${ORIGIN}/shop/`, base: "" }, "/de/über-uns"],
    [{ base: "/fr" }, "/fr/de/über-uns"],
    [{ base: "/läden" }, "/läden/de/über-uns"],
  ])("%j gives %s", (options, href) => {
    const routing = routingWith(options);
    expect(routing.href("/about", "de")).toBe(href);
    expect(routing.parse(new URL(href, ORIGIN))).toEqual({ locale: "de", path: "/about" });
  });

  test("is the root of a language without a prefix", () => {
    const { href, parse } = routingWith({ base: "/shop/", prefix: "as-needed" });
    expect([href("/"), parse("/shop"), parse("/shop/").path]).toEqual([
      "/shop",
      { locale: "en", path: "/" },
      "/",
    ]);
  });

  test.each(["/shopping/de", "/de/x", "/"])("does not hold %s, which so has no locale", (path) => {
    expect(routingWith({ base: "/shop", prefix: "as-needed" }).parse(path)).toEqual({
      locale: undefined,
      path,
    });
  });
});

describe("alternates", () => {
  test("are absolute and encoded, with the query and without the hash", () => {
    expect(routingWith({ origin: `${ORIGIN}/shop` }).alternates("/about?q=ü#top")).toEqual([
      { hreflang: "en", href: `${ORIGIN}/shop/en/about?q=%C3%BC` },
      { hreflang: "de", href: `${ORIGIN}/shop/de/%C3%BCber-uns?q=%C3%BC` },
      { hreflang: "fr", href: `${ORIGIN}/shop/fr/%C3%A0-propos?q=%C3%BC` },
      { hreflang: "x-default", href: `${ORIGIN}/shop/en/about?q=%C3%BC` },
    ]);
  });

  test("are relative without an origin, and are not encoded twice", () => {
    expect(asNeeded.alternates("/%C3%BC").map(({ href }) => href)).toEqual([
      "/%C3%BC",
      "/de/%C3%BC",
      "/fr/%C3%BC",
      "/%C3%BC",
    ]);
  });
});
