<script setup lang="ts">
import { createI18n, type PlainKey } from "verbind";
import {
  I18nPlugin,
  I18nProvider,
  LanguagePicker,
  reactiveI18n,
  Trans as AnyTrans,
  type TransComponent,
  useLocale,
  useStrings,
  useT,
} from "verbind/vue";
import { createApp, h } from "vue";

createApp({}).use(I18nPlugin, createI18n());
const Own = AnyTrans as unknown as TransComponent<{ default: { close: {} } }>;
const t = useT("tooltip");
const strings = useStrings();
const { locale, loading, setLocale } = useLocale();

const reactive = reactiveI18n(createI18n());
const translate: (key: PlainKey) => string = reactive.t;

// @ts-expect-error a wrong key
reactive.t("menu.fiel");
// @ts-expect-error a wrong channel
useT("toolbar");
</script>

<template>
  <I18nProvider :locale="locale">
    <button :title="t('menu.save')" :value="loading?.progress" @click="setLocale('de')">
      {{ strings["menu.file"] }} {{ $t("inbox", { name: "Zara", count: 3 }) }} {{ $strings["menu.file"] }}
    </button>
    <button v-t="'menu.file'" v-t:tooltip.title="'menu.save'" />
    <p v-t="{ k: 'inbox', values: { name: 'Zara', count: 3 }, locale: 'en-US' }" />
    <Trans k="menu.file" as="h1" class="title" />
    <Trans k="size" channel="tooltip" :values="{ bytes: 1 }" />
    <Trans k="terms" :values="{ name: 'Zara' }">
      <template #link="{ children }"><component :is="children" /></template>
    </Trans>
    <Trans k="terms">
      <template #name><b>Zara</b></template>
      <template #link="{ attributes }">{{ attributes.href }}</template>
    </Trans>
    <Trans k="inbox" :values="{ count: 3 }"><template #name>Zara</template></Trans>
    <Trans k="pair"><b>One</b><i>Two</i></Trans>
    <Trans k="numbered" :components="[h('b'), h('i')]" />
    <Trans :k="`kind.${locale}`" />
    <p v-t="`kind.${locale}`" />
    <p
      v-t="{ k: `kind.${locale}` }"
      :title="$t(`kind.${locale}`) + translate('menu.file') + reactive.locale"
    />
    <Own k="close" />
    <LanguagePicker label="Sprache" />

    <!-- @vue-expect-error a wrong key -->
    <Trans k="menu.fiel" />
    <!-- @vue-expect-error another channel's key -->
    <Trans k="menu.save" />
    <!-- @vue-expect-error no values -->
    <Trans k="inbox" />
    <!-- @vue-expect-error a slot cannot be a count -->
    <Trans k="inbox"><template #count>3</template></Trans>
    <!-- @vue-expect-error a wrong type -->
    <Trans k="size" channel="tooltip" :values="{ bytes: '1' }" />
    <!-- @vue-expect-error another channel's key -->
    <p :title="t('menu.file')" />
    <!-- @vue-expect-error a wrong key -->
    <p :title="$t('menu.fiel')" />
    <!-- @vue-expect-error vue-i18n's way to pass a count -->
    <p :title="$t('inbox', 3)" />
    <!-- @vue-expect-error a wrong key -->
    <p :title="$strings['menu.fiel']" />
    <!-- @vue-expect-error a wrong key -->
    <p v-t="'menu.fiel'" />
    <!-- @vue-expect-error a wrong channel -->
    <p v-t:toolbar="'menu.file'" />
    <!-- @vue-expect-error another channel's key -->
    <p v-t:tooltip="'menu.file'" />
    <!-- @vue-expect-error no values -->
    <p v-t="'inbox'" />
    <!-- @vue-expect-error a wrong type -->
    <p v-t="{ k: 'inbox', values: { name: 'Zara', count: '3' } }" />
  </I18nProvider>
</template>
