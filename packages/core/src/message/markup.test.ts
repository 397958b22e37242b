import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { show, withMessage } from "../../../../test/support/core.ts";
import { parseMessage, printMessage } from "../internal.ts";

const parts = (message, values, options) => withMessage(message, options).i18n.parts("k", values);

describe("a tag's attributes", () => {
  test.each([
    [`href="/x"`, { href: "/x" }],
    [`href='/x'`, { href: "/x" }],
    [`href=/x`, { href: "/x" }],
    [`href = "/x"\n  target='_blank' download`, { href: "/x", target: "_blank", download: "" }],
    [`href="/u/{id}?n={n, number}"`, { href: "/u/7?n=1,000" }],
    [`href='{id}' title='{{id}}'`, { href: "7", title: "7" }],
    [`href={id}`, { href: "7" }],
    [`alt='' title='x'`, { alt: "", title: "x" }],
    [`title="a > b, it's" data-x='say "hi"'`, { title: "a > b, it's", "data-x": 'say "hi"' }],
    [`title="{n, plural, other {# items}}"`, { title: "1,000 items" }],
  ])("%s are read", (typed, attributes) => {
    const [part] = parts(`<a ${typed}>it</a>`, { id: 7, n: 1000 });
    expect(part.attributes).toEqual(attributes);
    expect(part.children).toEqual(["it"]);
  });

  test.each([
    [`<a href="/u/{id}">it</a>`, `<a href="/u/7">it</a>`],
    [`<a href='/u/{id}'>it</a>, {id}`, `<a href='/u/7'>it</a>, 7`],
    [`<a href=''{id}''>it</a>`, `<a href='7'>it</a>`],
    [`l'<a href='/x'>aide</a>`, `l'<a href='/x'>aide</a>`],
    [`<img src='{id}'> {id}`, `<img src='7'> 7`],
    [`<a href='{id}'>never closed {id}`, `<a href='7'>never closed 7`],
    [`{id, plural, other {<a href='#'>#</a>}}`, `<a href='#'>7</a>`],
    [
      `{id, plural, other {<a href="/faq#top" title="# left">#</a>}}`,
      `<a href="/faq#top" title="7 left">7</a>`,
    ],
    [`{id, plural, other {<a href="/faq'#'top">#</a>}}`, `<a href="/faq#top">7</a>`],
    [`{id, select, 7 {<a b="x} other {y">}}`, `<a b="x`],
  ])("in %s stay as typed in plain text", (message, text) => {
    expect(show(message, { id: 7 })).toBe(text);
  });

  test("hold a value as it is, whatever it says", () => {
    const url = `" onclick="x()" '><b>`;
    const [part] = parts(`<a href="{url}">it</a>`, { url }, { isolate: true });
    expect(part.attributes).toEqual({ href: url });
  });

  test("make no tag of quoted text", () => {
    expect(parts(`'<a href="x">'it '</a>' '<br>'`)).toEqual([`<a href="x">it </a> <br>`]);
  });
});

test.each([
  ["a<br>b", 1],
  ["a<BR>b<br >c<br clear=all>", 3],
  ["a<br></br>b", 1],
  ["a<br><br></br>b", 2],
])("%s has %i line breaks", (message, count) => {
  expect(parts(message).filter((part) => part.element === "br")).toHaveLength(count);
  expect(show(message)).toBe(message);
});

test("any number of line breaks leaves the tag around them open", () => {
  const [paragraph] = parts(`<p>${"line<br>".repeat(100)}</p>`);
  expect(paragraph.children).toHaveLength(200);
});

describe("any markup", () => {
  const token = fc.constantFrom(
    ..."<>'\"=/ x{}",
    ...["<a", "</a>", "<a>", " b=", ` b="y"`, " b='y'", " c", "/>", "<br>", "</br>", "{v}", "''"],
  );
  const soup = fc.array(token, { maxLength: 14 }).map((tokens) => tokens.join(""));

  test("that is printed as text shows as that text", () => {
    fc.assert(
      fc.property(soup, fc.boolean(), (text, hasLiveTags) => {
        const message = printMessage([`.${text}`], hasLiveTags);
        expect(show(message)).toBe(`.${text}`);
        expect(hasLiveTags || parts(message).length === 1, "quoted text has no tags").toBe(true);
      }),
      { seed: 12, numRuns: 4000 },
    );
  });

  test("that is parsed and printed gives the same parts", () => {
    fc.assert(
      fc.property(soup, (text) => {
        const message = `.${text}`;
        fc.pre(withMessage(message).i18n.resolve("k") !== undefined);
        expect(parts(printMessage(parseMessage(message)), { v: 1 })).toEqual(parts(message, { v: 1 }));
      }),
      { seed: 13, numRuns: 3000 },
    );
  });
});
