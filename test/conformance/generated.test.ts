// @vitest-environment jsdom
// Each generated message comes with the HTML that it must give, so all adapters are held to the same result.
import fc from "fast-check";
import { expect, test } from "vitest";
import { createStore } from "../support/stores.ts";
import { bound, conformance } from "./suite.ts";

const TAGS = { link: "element", go: "function", a: "deciding", icon: "icon", img: "image" };

/** By opening tag, the HTML for some content. */
const WRAPPERS = {
  b: (html) => `<b>${html}</b>`,
  'em class="x"': (html) => `<em>${html}</em>`,
  link: (html) => `<a href="/terms">${html}</a>`,
  "go id='1'": (html) => `<a href="/terms">${html}</a>`,
  "a href='/{word}'": (html) => `<a href="/Bo">${html}</a>`,
  img: (html) => `<img alt="logo">${html}`,
  unknown: (html) => html,
  'span title="{word}"': (html) => `&lt;span title="Bo"&gt;${html}&lt;/span&gt;`,
};

const LEAVES = {
  "text ": "text ",
  "<br>": "<br>",
  "<br/>": "<br>",
  "<icon/>": '<i title="icon">★</i>',
  "<icon>x</icon>": '<i title="icon">x</i>',
  "<img/>": '<img alt="logo">',
  "<hr>": "&lt;hr&gt;",
  "{word}": "Bo",
  "{nothing}": "",
  "{field}": "<input>",
  "{mixed}": "a0<input>trueb",
  "{set}": "ab",
  "{plain}": "{plain}",
  "{bare}": "{bare}",
  "{url}": "https://example.com/",
  "{pair, list}": "<input> and b",
};

const join = (pieces) => ({
  message: pieces.map(({ message }) => message).join(""),
  html: pieces.map(({ html }) => html).join(""),
});

const { sequence } = fc.letrec((tie) => ({
  sequence: fc.array(tie("piece"), { maxLength: 4 }).map(join),
  piece: fc.oneof(
    { maxDepth: 3, depthIdentifier: "tags" },
    fc.constantFrom(...Object.entries(LEAVES).map(([message, html]) => ({ message, html }))),
    fc
      .tuple(fc.constantFrom(...Object.keys(WRAPPERS)), tie("sequence"))
      // HTML has no link within a link.
      .filter(
        ([opening, content]) => !(WRAPPERS[opening]("").startsWith("<a") && content.html.includes("<a")),
      )
      .map(([opening, { message, html }]) => ({
        message: `<${opening}>${message}</${opening.split(" ")[0]}>`,
        html: WRAPPERS[opening](html),
      })),
  ),
}));

const samples = fc.sample(sequence, { seed: 12, numRuns: 300 });

conformance("generated rich text", ({ mount, act, inputValue }) => {
  test("renders alike at first, and after a switch to another message", async () => {
    const values = {
      word: "Bo",
      nothing: null,
      field: inputValue(),
      mixed: ["a", null, false, undefined, 0, [inputValue(), [true, "b"]]],
      set: new Set(["a", "b"]),
      plain: { a: 1 },
      bare: Object.create(null),
      url: new URL("https://example.com/"),
      pair: [inputValue(), "b"],
    };
    const catalog = (list) => list.map(({ message }) => message);
    const reversed = samples.toReversed();
    const { i18n, errors } = createStore({
      messages: { en: catalog(samples), "en-CA": catalog(reversed) },
      keepEmpty: true,
    });
    const page = await mount(i18n, ...samples.map((_, index) => bound(`${index}`, { values, tags: TAGS })));
    const expectShown = (list) => {
      const shown = [...page.root.querySelectorAll("[data-text]")];
      expect(shown).toHaveLength(list.length);
      for (const [index, { message, html }] of list.entries())
        expect(shown[index].innerHTML.replace(/<!--.*?-->/g, ""), message).toBe(html);
    };
    expectShown(samples);
    await act(() => i18n.setLocale("en-CA"));
    expectShown(reversed);
    expect(errors).toEqual([]);
  });
});
