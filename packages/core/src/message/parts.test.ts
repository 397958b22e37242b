import { expect, test } from "vitest";
import { withMessage } from "../../../../test/support/core.ts";

const parts = (message, values) => withMessage(message).i18n.parts("k", values);

test("gives text, tags and objects as a tree", () => {
  const icon = {};
  expect(parts("{n} <link>a <b>{icon}</b></link><br/>", { n: 1, icon })).toEqual([
    "1 ",
    {
      name: "link",
      key: "link 1",
      children: [
        "a ",
        { name: "b", key: "b 1", element: "b", children: [{ name: "icon", key: "icon 1", value: icon }] },
      ],
    },
    { name: "br", key: "br 1", element: "br", children: [] },
  ]);
});

test("gives the tags of the chosen branch, and counts inside them", () => {
  expect(parts("{n, plural, one {<i>one</i>} other {<b>#</b> left}}", { n: 1000 })).toMatchObject([
    { name: "b", children: ["1,000"] },
    " left",
  ]);
});

test("gives siblings different keys", () => {
  const keys = parts(`<a1/>${"<a/>".repeat(11)}<0/><0/>`).map(({ key }) => key);
  expect(new Set(keys).size).toBe(14);
});

test.each(["script", "a", "img", "B", "constructor"])("<%s> stands for no element", (name) => {
  expect(parts(`<${name}>x</${name}>`)[0].element).toBeUndefined();
});

test("of two tags that cross, the inner one is text", () => {
  expect(parts("<a>1<b>2</a>3</b>")).toMatchObject([{ name: "a", children: ["1<b>2"] }, "3</b>"]);
});

test("an empty text has no parts", () => {
  expect(parts("")).toEqual([]);
});
