import { html, type LitElement } from "lit";
import { createI18n } from "verbind";
import { I18nController, translate } from "verbind/lit";
import { Trans, useStrings, useT } from "verbind/react";
import * as vue from "verbind/vue";
import { h } from "vue";

interface User {
  name: string;
}
declare const [key, channel, user, host]: [string, string, User, LitElement];
const { t, strings } = createI18n();

export const texts: string[] = [
  t(key),
  t(key, user),
  t(key, [3], { channel, locale: "de" }),
  strings[key],
  vue.useT(channel)(key, { count: 1 }),
  new I18nController(host, { channel }).t(key),
];
export const directive = translate(
  key,
  { icon: html`<i></i>` },
  { channel, components: { a: (children) => children } },
);
export const node = h(vue.Trans, { k: key, values: user });
export const App = () => (
  <p title={useT(channel)(key) + useStrings()[key]}>
    <Trans k={key} channel={channel} values={user} components={{ any: <a /> }} />
  </p>
);

// @ts-expect-error a key is a string
t(1);
