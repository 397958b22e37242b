<script setup lang="ts">
// What an app may have had before it added the module.
useHead({ htmlAttrs: { lang: "en", dir: "ltr", class: "dark" } });
const own = useStrings();
</script>

<template>
  <h1>{{ own }}</h1>
</template>
