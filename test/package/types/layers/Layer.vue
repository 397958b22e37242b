<script setup lang="ts">
import { createI18n } from "verbind";
import { attach } from "verbind/vue-i18n";
import { computed, createApp, watch } from "vue";
import { type Composer, type ComposerTranslation, useI18n } from "vue-i18n";

const i18n = attach(createI18n(), {
  numberFormats: { en: { money: { style: "currency", currency: "EUR" } } },
});
createApp({}).use(i18n);
i18n.global.locale.value = "de";
attach(createI18n(), { legacy: true }).global.locale = "de";

const composer: Composer = useI18n({ useScope: "global" });
const { t, te, d, n, locale, availableLocales } = useI18n();
const titleOf = (translate: ComposerTranslation, key: string): string => translate(key);

const texts = computed<string[]>(() => [
  titleOf(i18n.global.t, "title"),
  composer.t("greeting", { name: "Zara" }),
  t("pair", ["One", "Two"]),
  t("car", 2),
  t("car", { owner: "Zara" }, 2),
  t("greeting", "Hello"),
  t("greeting", {}, { locale: "de" }),
  te("title") ? d(new Date(), "short") : n(5, "money"),
]);
watch(locale, (next: string) => document.documentElement.setAttribute("lang", next));

// @ts-expect-error the result is text
const wrong: number = t("title");
// @ts-expect-error there is no local scope
useI18n({ messages: {} });
</script>

<template>
  <select v-model="locale">
    <option v-for="name in availableLocales" :key="name">{{ name }}</option>
  </select>
  <p :title="$t('any.key')" @click="$i18n.locale = 'de'">
    {{ texts }} {{ $t("car", 2) }} {{ $t("pair", ["One", "Two"]) }} {{ $t("car", { owner: "Zara" }, 2) }}
    {{ $te("title") }} {{ $d(new Date(), "short") }} {{ $n(5, "money") }}
  </p>
  <i18n-t keypath="terms" tag="p" :plural="2" scope="global" class="note">
    <template #link><a href="/terms">Terms</a></template>
  </i18n-t>
  <i18n-t keypath="pair"><b>One</b><i>Two</i></i18n-t>
  <p v-t="'menu.file'" />

  <!-- @vue-expect-error the result is text -->
  <p :title="$t('title').toFixed()" />
  <!-- @vue-expect-error no keypath -->
  <i18n-t tag="p" />
</template>
