<script setup lang="ts">
const { language } = useLocale();
const { data } = await useFetch("/api/post", { query: { id: 9, language: language.value.locale } });
</script>

<template>
  <output>{{ data }}</output>
</template>
