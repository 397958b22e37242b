<script setup lang="ts">
const t = useT();
</script>

<template>
  <p>{{ t("nowhere" as "home") }}</p>
</template>
