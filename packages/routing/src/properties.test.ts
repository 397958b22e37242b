import fc from "fast-check";
import { expect, test } from "vitest";
import { ORIGIN, PATHS, requestFor, routingWith, storeWith } from "../../../test/support/routing.ts";

const RUNS = { seed: 1, numRuns: 1500 };
const LOCALES = ["en", "de", "fr", "pt-BR"];
const i18n = storeWith(LOCALES);

const PREFIXES = ["en", "de", "fr", "DE", "en-US", "de-at", "pt", "pt-BR", "%64e", "ko", "design", "site"];
const APP_WORDS = ["about", "post", "new", "neu", "docs", "shop", "a", "b"];
const ODD_WORDS = ["", "%", "%2F", "%5C", "ü", "a b", "other.test", "@", ":id", "*", "😀"];
const TRANSLATED_WORDS = ["über-uns", "%C3%BCber-uns", "beitrag", "handbuch", "boutique"];
const TRICKS = ["\\", "\\other.test", "\t", ".", "..", "%2e%2e"];

const pathOf = (words) =>
  fc.array(fc.constantFrom(...words), { maxLength: 4 }).map((segments) => `/${segments.join("/")}`);
const appPath = fc.oneof(pathOf(APP_WORDS), pathOf([...PREFIXES, ...APP_WORDS, ...ODD_WORDS]));
const anyPath = fc
  .tuple(
    fc.constantFrom("", "", "/en", "/de", "/DE", "/fr", "/pt"),
    fc.oneof(appPath, pathOf([...APP_WORDS, ...TRANSLATED_WORDS]), pathOf([...PREFIXES, ...TRICKS, ""])),
  )
  .map((parts) => parts.join(""));
const query = fc.constantFrom("", "?a=1", "?to=//other.test/de&q=%20ü", "?a?b=/");

const site = fc.record({
  prefix: fc.constantFrom("always", "as-needed"),
  base: fc.constantFrom("", "/site", "/de/ü"),
  cookie: fc.constantFrom("lang", false),
  paths: fc.constant(PATHS),
});

/** Tables whose patterns overlap, swap, and look like prefixes. Some are invalid. */
const tangledPaths = fc.dictionary(
  fc.constantFrom("", "/a", "/b", "/a/b", "/de"),
  fc.record({
    tail: fc.constantFrom("/", "/:id", "/*rest"),
    heads: fc.dictionary(fc.constantFrom("en", "de"), fc.constantFrom("", "/a", "/b", "/b/a", "/en", "/de")),
  }),
);
const toPaths = (table) =>
  Object.fromEntries(
    Object.entries(table).map(([head, { tail, heads }]) => [
      head + tail,
      Object.fromEntries(Object.entries(heads).map(([locale, other]) => [locale, other + tail])),
    ]),
  );

/** A visitor's headers, and the languages that they ask for. */
const visitor = fc
  .tuple(
    fc.constantFrom([""], ["lang=fr", "fr"], ["a=1; lang=en-GB", "en"], ["lang=//other.test"], ["lang=%"]),
    fc.constantFrom(
      [""],
      ["de-CH, en;q=0.5", "de"],
      ["ko, pt;q=0.1", "pt-BR"],
      ["en-US", "en"],
      ["*"],
      [";,\\"],
    ),
  )
  .map(([[cookie, chosen], [header, accepted]]) => ({
    headers: { cookie, "accept-language": header },
    chosen,
    accepted,
  }));

test("parse undoes href", () => {
  const link = fc.tuple(appPath, query, fc.constantFrom("", "#", "#/de?x")).map((parts) => parts.join(""));
  const check = (options, path, locale) => {
    fc.pre(!path.startsWith("//"));
    const { href, parse } = routingWith(options, i18n);
    expect(parse(href(path, locale))).toEqual({ locale, path });
    // A browser encodes the link, and reaches the same page.
    const visited = parse(new URL(href(path, locale), ORIGIN));
    expect([visited.locale, new URL(visited.path, ORIGIN).href]).toEqual([
      locale,
      new URL(path, ORIGIN).href,
    ]);
  };
  fc.assert(fc.property(site, link, fc.constantFrom(...LOCALES), check), RUNS);
});

test("changing the language of any URL stays on the origin", () => {
  const check = (options, path, locale) => {
    const { href, parse } = routingWith(options, i18n);
    expect(new URL(href(parse(options.base + path).path, locale), ORIGIN).origin).toBe(ORIGIN);
  };
  fc.assert(fc.property(site, anyPath, fc.constantFrom(...LOCALES), check), RUNS);
});

/** Checks what becomes of a request. Gives whether it is redirected. */
const checkRedirect = (routing, options, url, { headers, chosen, accepted }) => {
  const request = requestFor(options.base + url, headers);
  const from = new URL(request.url);
  const base = encodeURI(options.base);
  // Dot segments can lead out of the base.
  fc.pre(`${from.pathname}/`.startsWith(`${base}/`));
  // This one reads only prefixes.
  const named = routingWith({ base }, i18n).parse(from).locale;
  const expected = named ?? ((options.cookie && chosen) || accepted || "en");

  const response = routing.redirect(request);
  const location = response?.headers.get("location");
  const to = new URL(location ?? from, ORIGIN);
  expect([to.origin, to.search, routing.parse(to).locale]).toEqual([ORIGIN, from.search, expected]);
  if (!response) return false;

  const isNegotiated = !named || (named === "en" && options.prefix === "as-needed");
  const vary = options.cookie ? "Accept-Language, Cookie" : "Accept-Language";
  expect(response.headers.get("vary")).toBe(isNegotiated ? vary : null);
  expect(location).toBe(to.pathname + to.search);
  expect(to.pathname.replace(/\/$/, "")).not.toBe(from.pathname.replace(/\/$/, ""));
  expect(routing.redirect(new Request(to, { headers }))).toBeUndefined();
  return true;
};

test("a request reaches the right language in one redirect at most, with its origin, query and Vary", () => {
  let redirects = 0;
  const check = (options, path, search, who) => {
    if (checkRedirect(routingWith(options, i18n), options, path + search, who)) redirects += 1;
  };
  fc.assert(fc.property(site, anyPath, query, visitor, check), RUNS);
  expect(redirects).toBeGreaterThan(RUNS.numRuns / 3);
});

test("a request reaches the right language in one redirect at most, even if translated paths overlap", () => {
  let redirects = 0;
  const check = (options, table, path, who) => {
    let routing;
    try {
      routing = routingWith({ ...options, paths: toPaths(table) }, i18n);
    } catch (error) {
      fc.pre(!error.message.includes("have the same URL"));
      throw error;
    }
    if (checkRedirect(routing, options, path, who)) redirects += 1;
  };
  fc.assert(fc.property(site, tangledPaths, pathOf(["a", "b", "de", "en", ""]), visitor, check), RUNS);
  expect(redirects).toBeGreaterThan(RUNS.numRuns / 3);
});
