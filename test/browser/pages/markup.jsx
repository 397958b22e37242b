import { html, render } from "lit";
import { createRoot } from "react-dom/client";
import { createI18n } from "verbind";
import { translate } from "verbind/lit";
import * as react from "verbind/react";
import * as vue from "verbind/vue";
import { createApp, h } from "vue";

const i18n = createI18n({
  messages: {
    en: {
      letter:
        `<p onclick="steal()">Dear {user.name},<br>due on {day, date, medium}.</p>` +
        `<ul><li><a href='/bills/{id}'>{sum, number, ::currency/EUR .00/w}</a></li><li>{names, list}</li></ul>`,
    },
    de: { letter: `<ol><li><a href="/rechnungen/{id}">{day, date, long}</a></li></ol><img src="x">` },
  },
  timeZone: "Pacific/Honolulu",
});
globalThis.i18n = i18n;

// The Chromium from npm may be too old to have Temporal.
const day = globalThis.Temporal?.PlainDate.from("2031-05-06") ?? "2031-05-06";
const values = { user: { name: "Zara" }, day, id: 4n, sum: 7, names: ["Bo", "Cy"] };

createRoot(document.querySelector("#react")).render(
  <react.I18nProvider i18n={i18n}>
    <react.Trans
      k="letter"
      values={values}
      components={{ a: (children, { href }) => <a href={href}>{children}</a> }}
    />
  </react.I18nProvider>,
);

createApp(() =>
  h(vue.Trans, {
    k: "letter",
    values,
    components: { a: (children, { href }) => h("a", { href }, children) },
  }),
)
  .use(vue.I18nPlugin, i18n)
  .mount("#vue");

const a = (children, { href }) => html`<a href=${href}>${children}</a>`;
render(translate("letter", values, { i18n, components: { a } }), document.querySelector("#lit"));
