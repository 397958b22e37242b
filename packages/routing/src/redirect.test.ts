import { describe, expect, test } from "vitest";
import { requestFor, routingWith, storeWith } from "../../../test/support/routing.ts";

const GERMAN = { "accept-language": "de-AT,de;q=0.9,en;q=0.5" };
const BOTH = "Accept-Language, Cookie";

/** The `Location` and `Vary` of a redirect, if there is one. */
const redirectOf = (routing, path, headers) => {
  const response = routing.redirect(requestFor(path, headers));
  return response && [response.headers.get("location"), response.headers.get("vary")];
};

describe("with a prefix for every language", () => {
  const routing = routingWith();

  test("a redirect is temporary and has no body", () => {
    expect(routing.redirect(requestFor("/"))).toMatchObject({ status: 307, body: null });
  });

  test.each([
    ["/", {}, "/en"],
    ["/?a=%20&b", GERMAN, "/de?a=%20&b"],
    ["/about/", GERMAN, "/de/%C3%BCber-uns/"],
    ["/design", { "accept-language": "en-US" }, "/en/design"],
    ["/x", { ...GERMAN, cookie: "a=b; lang=fr-CA" }, "/fr/x"],
    ["/x", { ...GERMAN, cookie: "lang=ko" }, "/de/x"],
    ["/x", { ...GERMAN, cookie: "lang=//other.test" }, "/de/x"],
    ["/x", { "accept-language": "ko" }, "/en/x"],
    ["/x", { "accept-language": "*, en;q=0" }, "/de/x"],
    ["//other.test", {}, "/en//other.test"],
    // The first step would be /de/beitrag/new, which is not the page's own URL.
    ["/beitrag/new", GERMAN, "/de/beitrag/neu"],
  ])("%s with %j is negotiated to %s", (path, headers, location) => {
    expect(redirectOf(routing, path, headers)).toEqual([location, BOTH]);
  });

  test.each([
    ["/de/about?x=1", "/de/%C3%BCber-uns?x=1"],
    ["/DE", "/de"],
    ["/de-AT/x", "/de/x"],
    ["/en-US/post/1", "/en/post/1"],
  ])("%s goes to %s, whatever the visitor prefers", (path, location) => {
    expect(redirectOf(routing, path, { cookie: "lang=fr" })).toEqual([location, null]);
  });

  test.each(["/en", "/fr/", "/de/über-uns", "/de/%c3%bcber-uns/", "/de/post/neu", "/fr/x//", "/fr/100%"])(
    "%s stays",
    (path) => expect(redirectOf(routing, path, GERMAN)).toBeUndefined(),
  );
});

describe("with no prefix for the fallback locale", () => {
  const routing = routingWith({ prefix: "as-needed" });

  test.each([
    ["/about", GERMAN, "/de/%C3%BCber-uns"],
    ["/en/x?y", {}, "/x?y"],
    ["/en/", {}, "/"],
    ["/en/x", { ...GERMAN, cookie: "lang=en" }, "/x"],
    ["/EN/x", GERMAN, "/en/x"],
    ["//other.test", {}, "/en//other.test"],
  ])("%s with %j is negotiated to %s", (path, headers, location) => {
    expect(redirectOf(routing, path, headers)).toEqual([location, BOTH]);
  });

  test.each([
    ["/", {}],
    ["/about", { ...GERMAN, cookie: "lang=en" }],
    ["/en/about", GERMAN],
    ["/en/de", {}],
    ["/en//other.test", {}],
    ["/en/\\other.test", {}],
  ])("%s with %j stays", (path, headers) => {
    expect(redirectOf(routing, path, headers)).toBeUndefined();
  });
});

test("the cookie can have another name, or be ignored", () => {
  const headers = { ...GERMAN, cookie: "lang=en; mine=fr" };
  expect(redirectOf(routingWith({ cookie: "mine" }), "/", headers)).toEqual(["/fr", BOTH]);
  expect(redirectOf(routingWith({ cookie: false }), "/", headers)).toEqual(["/de", "Accept-Language"]);
});

test("only requests within the base are redirected", () => {
  const routing = routingWith({ base: "/shop" });
  const locations = ["/shop", "/shop/x", "/shopping", "/"].map((path) => redirectOf(routing, path)?.[0]);
  expect(locations).toEqual(["/shop/en", "/shop/en/x", undefined, undefined]);
});

test("the store's own locale has no say", () => {
  const i18n = storeWith(["en", "de", "fr"], { locale: "de", fallbackLocale: "fr" });
  expect(redirectOf(routingWith({}, i18n), "/")).toEqual(["/fr", BOTH]);
});

test("a fallback locale without a catalog gets one prefix", () => {
  const routing = routingWith({}, storeWith(["de"]));
  expect([redirectOf(routing, "/"), redirectOf(routing, "/en")]).toEqual([["/en", BOTH], undefined]);
});

test("a request needs only a URL and headers, and its URL may be a path", () => {
  const request = { url: "/about", headers: new Map([["accept-language", "fr"]]) };
  expect(routingWith().redirect(request).headers.get("location")).toBe("/fr/%C3%A0-propos");
});
