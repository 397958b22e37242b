// @vitest-environment jsdom
import { LanguagePicker } from "verbind/vue";
import { expect, test, vi } from "vitest";
import { h, nextTick, ref } from "vue";
import { createStore } from "../../../test/support/stores.ts";
import { mountApp, renderApp, withoutComments } from "../../../test/support/vue.ts";

const TERMS = `<Trans k="terms" :values="{ name }"><template #link="{ children }"><a :href><component :is="children" /></a></template></Trans>`;

test("renders a tag through a slot, which stays mounted and reactive", async () => {
  const { i18n } = createStore();
  const href = ref("/a");
  const { root, html } = mountApp({ template: TERMS, setup: () => ({ name: "Zara", href }) }, i18n);
  const [link, bold] = root.querySelectorAll("a, b");
  expect(html()).toBe('Read <a href="/a">the <b>terms</b></a>, Zara');
  await i18n.setLocale("de");
  await nextTick();
  expect(html()).toBe('Zara, lies <a href="/a">die <b>Regeln</b></a>');
  href.value = "/b";
  await nextTick();
  expect(link.getAttribute("href")).toBe("/b");
  expect(root.contains(link)).toBe(true);
  expect(root.contains(bold)).toBe(true);
});

test("renders slots and the picker on a server, and hydrates", async () => {
  const { i18n } = createStore({ locale: "de" });
  const component = {
    components: { LanguagePicker },
    template: `<p>${TERMS}</p><LanguagePicker />`,
    setup: () => ({ name: "Zara", href: "/a" }),
  };
  const serverHtml = await renderApp(component, i18n);
  expect(withoutComments(serverHtml)).toContain('<p>Zara, lies <a href="/a">die <b>Regeln</b></a></p>');
  expect(serverHtml).toMatch(/<option value="de"[^>]* selected>/);
  const { root } = mountApp(component, i18n, serverHtml);
  await i18n.setLocale("en");
  await nextTick();
  expect(root.querySelector("p").textContent).toBe("Read the terms, Zara");
});

test("a picker with navigate leaves the store as it is", async () => {
  const { i18n } = createStore();
  const chosen = [];
  const { root } = mountApp(
    { render: () => h(LanguagePicker, { navigate: (locale) => chosen.push(locale) }) },
    i18n,
  );
  const select = root.querySelector("select");
  select.value = "de";
  select.dispatchEvent(new Event("change"));
  await nextTick();
  expect([chosen, i18n.locale, select.value]).toEqual([["de"], "en", "en"]);
});

test("renders a tag through a component, or a node of one", () => {
  const { i18n } = createStore({ messages: { en: { text: "<one>a</one><two>b</two><three>c</three>" } } });
  const Link = { props: { to: { default: "/" } }, template: `<a :href="to"><slot /></a>` };
  const components = { one: Link, two: h(Link, { to: "/two" }), three: h("q", "unused") };
  const { html } = mountApp(
    { template: `<Trans k="text" :components />`, setup: () => ({ components }) },
    i18n,
  );
  expect(html()).toBe('<a href="/">a</a><a href="/two">b</a><q>c</q>');
});

test("takes no tag for one of Vue's own fields on the slots", () => {
  const { i18n } = createStore({
    messages: { en: { text: "<_>a</_><_ctx>b</_ctx><__>c</__><link>d</link>" } },
  });
  const { root } = mountApp({ template: `<Trans k="text"><template #link>e</template></Trans>` }, i18n);
  expect(root.textContent).toBe("abce");
});

test("gives its attributes and listeners to the `as` element, once", () => {
  const onClick = vi.fn();
  const { root, html } = mountApp(
    {
      template: `<Trans as="h1" k="file" id="top" class="big" @click="onClick" />`,
      setup: () => ({ onClick }),
    },
    createStore().i18n,
  );
  root.firstChild.click();
  expect(html()).toBe('<h1 id="top" class="big">File</h1>');
  expect(onClick.mock.calls).toHaveLength(1);
});

test("replaces its `as` element only after a browser has translated the text in it", async () => {
  const { i18n } = createStore();
  const { root, html } = mountApp({ template: `<Trans as="p" k="file" />` }, i18n);
  const wrapper = root.firstChild;
  await i18n.setLocale("de");
  await nextTick();
  expect(root.firstChild).toBe(wrapper);

  wrapper.innerHTML = "<font>Fichier</font>";
  await i18n.setLocale("en");
  await nextTick();
  expect(html()).toBe("<p>File</p>");
});
