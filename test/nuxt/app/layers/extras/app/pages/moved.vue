<script setup lang="ts">
definePageMeta({ redirect: "/about" });
</script>

<template>
  <h1>Moved</h1>
</template>
