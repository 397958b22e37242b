// @vitest-environment jsdom
import { expect, test } from "vitest";
import { h, nextTick, ref } from "vue";
import { createStore } from "../../../test/support/stores.ts";
import { mountApp } from "../../../test/support/vue.ts";

const render = (text, template, state = {}) => {
  const { i18n, errors } = createStore({ messages: { en: { text } } });
  return { ...mountApp({ setup: () => state, template }, i18n), errors };
};

test.each([
  ["By {author}", `<template #author><b>Bo</b></template>`, "By <b>Bo</b>"],
  ["{author}, {author}", `<template #author><b>Bo</b>!</template>`, "<b>Bo</b>!, <b>Bo</b>!"],
  ["{1} after {0}", `<!-- first --> <b>a</b> <i>b</i>`, "<i>b</i> after <b>a</b>"],
  ["{0}|{1}|{2}", `<b v-for="n in 2">{{ n }}</b> text`, "<b>1</b>|<b>2</b>| text"],
  ["[{0}] {1}", `<b v-if="false">a</b><i>b</i>`, "[] <i>b</i>"],
  ["{0} {name}", `<template #0>zero</template><template #name>Bo</template>`, "zero Bo"],
  [
    `<a href="/x">{who}</a>`,
    `<template #who>Bo</template>
     <template #a="{ children, attributes }"><a :href="attributes.href"><component :is="children" /></a></template>`,
    `<a href="/x">Bo</a>`,
  ],
])("slots fill %s", (text, content, expected) => {
  const { html, errors } = render(text, `<Trans k="text">${content}</Trans>`);
  expect(html()).toBe(expected);
  expect(errors).toEqual([]);
});

test("a value wins over a slot, so a tag and an argument can have one name", () => {
  const { html } = render(
    "<link>{link}</link> {count, plural, other {# times}}",
    `<Trans k="text" :values="{ link: 'here', count: 2 }">
       <template #link="{ children }"><a><component :is="children" /></a></template>
     </Trans>`,
  );
  expect(html()).toBe("<a>here</a> 2 times");
});

test("an argument that no slot fills is still reported", () => {
  const { html, errors } = render("{0} {1} {name}", `<Trans k="text"><b>a</b></Trans>`);
  expect(html()).toBe("<b>a</b> {1} {name}");
  expect(errors.map(({ code }) => code)).toEqual(["missing-value", "missing-value"]);
});

test("a slot's content stays reactive and mounted", async () => {
  const name = ref("Bo");
  const { html, root } = render(
    "By {author}",
    `<Trans k="text"><template #author><b>{{ name }}</b></template></Trans>`,
    { name },
  );
  const bold = root.querySelector("b");
  name.value = "Cy";
  await nextTick();
  expect(html()).toBe("By <b>Cy</b>");
  expect(root.querySelector("b")).toBe(bold);
});

test("a component's vnode keeps its named slots", () => {
  const Card = { template: `<u><slot name="icon" /><slot /></u>` };
  const components = { card: h(Card, null, { icon: () => "★" }) };
  expect(render("<card>a</card>", `<Trans k="text" :components />`, { components }).html()).toBe("<u>★a</u>");
});
