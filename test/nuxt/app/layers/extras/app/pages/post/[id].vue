<script setup lang="ts">
const t = useT();
const route = useRoute();
const { language } = useLocale();
// The wait lets other requests render in the meantime.
const { data } = await useFetch("/api/post", {
  query: { id: route.params.id, language: language.value.locale },
});

useHead({ title: () => t("hello", { name: String(route.params.id) }) });
</script>

<template>
  <main>
    <h1>{{ t("hello", { name: String(route.params.id) }) }}</h1>
    <output>{{ data }}</output>
  </main>
</template>
