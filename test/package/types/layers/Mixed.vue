<script setup lang="ts">
import { useT } from "verbind/vue";

const t = useT();
</script>

<template>
  <p :title="t('menu.file')">{{ $t("any.key") }} {{ $t("car", 2) }}</p>
  <Trans k="menu.file" />

  <!-- @vue-expect-error a wrong key -->
  <p :title="t('menu.fiel')" />
  <!-- @vue-expect-error a wrong key -->
  <Trans k="menu.fiel" />
</template>
