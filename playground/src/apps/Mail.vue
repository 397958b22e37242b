<script setup lang="ts">
import { ref } from "vue";
import { useT } from "verbind/vue";
import { actions, plan, senders } from "../data.ts";

const t = useT();
const sender = ref(0);
const count = ref(3);
</script>

<template>
  <div class="mail">
    <details class="menu" open>
      <summary
        v-t="'menu.file'"
        v-t:tooltip.title="'menu.file'"
      />
      <button
        v-for="key in actions"
        :key
        v-t="key"
        v-t:tooltip.title="key"
      />
    </details>
    <label>
      <Trans k="inbox.sender" />
      <select v-model="sender">
        <option
          v-for="({ name }, index) in senders"
          :key="name"
          :value="index"
        >
          {{ name }}
        </option>
      </select>
    </label>
    <label>
      <Trans k="inbox.count" />
      <input v-model="count" type="number" min="0" />
    </label>
    <p class="summary">
      {{
        t("inbox.summary", {
          ...senders[sender]!,
          count: +count,
        })
      }}
    </p>
    <p v-t="{ k: 'renewal', values: plan }" />
    <input v-t.placeholder.aria-label="'inbox.reply'" />
    <Trans as="p" k="terms">
      <template #link="{ children }">
        <a href="#note"><component :is="children" /></a>
      </template>
    </Trans>
    <small
      v-t="{ k: 'notice', locale: 'en' }"
      lang="en"
      dir="ltr"
    />
  </div>
</template>
