<script setup lang="ts">
import "verbind/vue";
</script>

<template>
  <b v-t="'menu.file'" v-t:tooltip.title="{ k: 'save', values: ['x'] }">{{ $t("kind.cat") }}</b>
  <!-- @vue-expect-error -->
  <b v-t="'menu.fiel'" />
  <!-- @vue-expect-error -->
  <Trans k="inbox" :values="{ gender: 'female' }" />
</template>
