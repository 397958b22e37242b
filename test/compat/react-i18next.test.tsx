// @vitest-environment jsdom
import { act, cleanup, render } from "@testing-library/react";
import { memo, Suspense } from "react";
import { renderToStaticMarkup } from "react-dom/server";
import * as realReact from "react-i18next";
import { createI18n } from "verbind";
import * as layerReact from "verbind/i18next";
import { I18nProvider, useT } from "verbind/react";
import { afterEach, describe, expect, test } from "vitest";
import { createPair } from "./i18next-pair.ts";

const { attach, I18nextProvider, Trans, useTranslation } = layerReact;

afterEach(cleanup);

/** Renders each component with both libraries. It gets the library as its props. */
const expectSameMarkup = ({ real }, components) => {
  const withLayer = (Component) => renderToStaticMarkup(<Component {...layerReact} />);
  const withReal = (Component) =>
    renderToStaticMarkup(
      <realReact.I18nextProvider i18n={real}>
        <Component {...realReact} />
      </realReact.I18nextProvider>,
    );
  expect(components.map(withLayer)).toEqual(components.map(withReal));
};

const Link = ({ children }) => <a href="/terms">{children}</a>;

const HOOKS = [
  ({ useTranslation }) => useTranslation().t("save"),
  ({ useTranslation }) => useTranslation("views/settings")[0]("title"),
  ({ useTranslation }) => useTranslation(["views/settings", "common"]).t("save"),
  ({ useTranslation }) => useTranslation(["views/settings", "common"]).t("common:save"),
  ({ useTranslation }) => useTranslation(["views/settings", "common"], { nsMode: "fallback" }).t("save"),
  ({ useTranslation }) =>
    useTranslation("views/settings", { keyPrefix: "account" }).t("name", { who: "Ada" }),
  ({ useTranslation }) => useTranslation(undefined, { lng: "ar" }).t("save"),
  ({ useTranslation }) => {
    const [, i18n, ready] = useTranslation("app");
    return `${i18n.language} ${i18n.t("save")} ${ready}`;
  },
];

const name = "Ada";
const count = 3;

const TRANS = [
  ({ Trans }) => <Trans i18nKey="save" />,
  ({ Trans }) => <Trans>menu.file</Trans>,
  ({ Trans }) => <Trans ns="views/settings">title</Trans>,
  ({ Trans }) => <Trans i18nKey="views/settings:title" />,
  ({ Trans }) => <Trans i18nKey="nothing" />,
  ({ Trans }) => <Trans i18nKey="friend" context="female" />,
  ({ Trans }) => <Trans i18nKey="unread" count={1} />,
  ({ Trans }) => <Trans i18nKey="unread" values={{ count }} components={{ strong: <b className="n" /> }} />,
  ({ Trans }) => <Trans i18nKey="hello" tOptions={{ name, lng: "de" }} parent="p" className="note" />,
  ({ Trans }) => (
    <Trans i18nKey="array" components={[<Link key="a" />, <i key="b">old</i>, <hr key="c" />]} />
  ),
  ({ Trans }) => <Trans i18nKey="array" components={{ 1: <Link />, 2: <b>kept</b> }} />,
  ({ Trans }) => (
    <Trans
      i18nKey="nothing"
      defaults="See <to>{{name}}</to>"
      values={{ name }}
      components={{ to: <Link /> }}
    />
  ),
  ({ Trans, useTranslation }) => {
    const { t } = useTranslation("views/settings", { keyPrefix: "account" });
    return <Trans t={t} i18nKey="name" values={{ who: name }} />;
  },
  ...["indexed", "nothing", undefined].map((key) => ({ Trans }) => (
    <Trans i18nKey={key} count={count}>
      Hi <b title="name">{{ name }}</b>, there are{" "}
      <Link>
        {{ count }} <i>new</i>
        <br />
      </Link>
    </Trans>
  )),
  ({ Trans }) => (
    <Trans i18nKey="list">
      All:
      <ul i18nIsDynamicList>
        {["a", "b"].map((item) => (
          <li key={item}>{item}</li>
        ))}
      </ul>
    </Trans>
  ),
];

describe.each(["en", "de"])("in %s", (language) => {
  test("useTranslation gives what react-i18next gives", async () => {
    expectSameMarkup(await createPair(language), HOOKS);
  });

  test("<Trans> renders what react-i18next renders", async () => {
    expectSameMarkup(await createPair(language), TRANS);
  });
});

// The versions of react-i18next differ in how they escape such text, so this is not compared.
test("a tag that has no component is text, unless the option lists it as basic HTML", async () => {
  await createPair();
  expect(render(<Trans i18nKey="unknown" />).container.textContent).toBe("An <em>odd</em> <thing /> tag");
  await createPair("en", { react: { transKeepBasicHtmlNodesFor: ["em"] } });
  expect(renderToStaticMarkup(<Trans i18nKey="unknown" />)).toBe("An <em>odd</em> &lt;thing /&gt; tag");
});

test("a value is never markup, and a translation's attribute is reported and not set", () => {
  const store = createI18n({ messages: { en: { a: '<a href="/x" title="t">{name}</a>' } } });
  const errors = [];
  store.on("error", ({ message }) => errors.push(message));
  attach(store);
  const trans = (
    <Trans i18nKey="a" values={{ name: "<strong>A</strong>" }} components={{ a: <a href="/y" /> }} />
  );
  expect(renderToStaticMarkup(trans)).toBe('<a href="/y">&lt;strong&gt;A&lt;/strong&gt;</a>');
  expect(errors).toEqual([expect.stringContaining("cannot set title on <a>")]);
});

test("components follow a switch with no provider, under memo, and keep their elements", async () => {
  const { layer } = await createPair();
  const Title = memo(() => useTranslation().t("views/settings:title"));
  const Terms = memo(() => <Trans i18nKey="terms" values={{ name }} components={{ link: <Link /> }} />);
  const { container } = render([<Title key="title" />, <Terms key="terms" />]);
  const link = container.querySelector("a");
  await act(() => layer.changeLanguage("de"));
  expect(container.textContent).toBe("EinstellungenAda, lies die Regeln.");
  expect(container.querySelector("a")).toBe(link);
});

test("t keeps its identity until text that it has shown can have changed", async () => {
  const { store } = await createPair();
  const seen = new Set();
  const Title = () => {
    const { t } = useTranslation(["common"]);
    seen.add(t);
    return t("app:title");
  };
  const { container, rerender } = render(<Title />);
  rerender(<Title />);
  act(() => store.add("en", { title: "Other" }, { channel: "views/settings" }));
  expect(seen.size).toBe(1);
  act(() => store.add("en", { title: "New" }, { channel: "app" }));
  expect([seen.size, container.textContent]).toEqual([2, "New"]);
});

test("a lazy namespace suspends, or with useSuspense off is not ready at first", async () => {
  const load = async ({ channel }) => ({ a: channel });
  attach(
    createI18n({ lazy: ["help"], providers: [{ locales: ["en"], channels: ["default", "help"], load }] }),
  );
  const Help = (options) => {
    const { t, ready } = useTranslation("help", options);
    return `${ready}:${t("a")};`;
  };
  const { container } = render(
    <>
      <Help useSuspense={false} />
      <Suspense fallback="wait">
        <Help />
      </Suspense>
    </>,
  );
  expect(container.textContent).toBe("false:;wait");
  await act(() => layerReact.loadNamespaces("help"));
  await expect.poll(() => container.textContent).toBe("true:help;true:help;");
});

test("either provider serves both APIs, so a fork can have a language of its own", async () => {
  const { layer, store } = await createPair();
  const Both = () => {
    const { t, i18n } = useTranslation();
    return `${i18n.language} ${t("title", { defaultValue: t("common:save") })} ${useT()("save")};`;
  };
  const markup = renderToStaticMarkup(
    <I18nextProvider i18n={layer}>
      <Both />
      <I18nProvider locale="ar">
        <Both />
      </I18nProvider>
      <I18nextProvider i18n={store.fork({ locale: "de" })} defaultNS="views/settings">
        <Both />
      </I18nextProvider>
    </I18nextProvider>,
  );
  expect(markup).toBe("en Save Save;ar حفظ حفظ;de Einstellungen Speichern;");
});

test.each([
  [() => <Trans i18nKey="save" shouldUnescape />, /shouldUnescape\. Remove/],
  [() => <Trans i18nKey="save" t={(key) => key} />, /a t of your own in <Trans>\. Pass/],
  [() => <layerReact.Translation />, /<Translation>\. Call useTranslation/],
  [() => useTranslation("app", { bindI18n: "loaded" }).t("title"), /bindI18n of useTranslation/],
])("what is not supported throws an error with the way round, case %#", async (Component, message) => {
  await createPair();
  expect(() => renderToStaticMarkup(<Component />)).toThrow(message);
});
