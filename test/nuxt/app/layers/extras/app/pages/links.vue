<script setup lang="ts">
const t = useT();
const { setLocale } = useLocale();
const isLocked = ref(false);
const stop = useRouter().beforeEach(() => !isLocked.value);
onUnmounted(stop);

const href = ref("Href");
const showHref = () => {
  href.value = useRouting().href("/about");
};
</script>

<template>
  <main>
    <h1>{{ t("home") }}</h1>
    <NuxtLink id="post" to="/post/7?x=1#top">Post</NuxtLink>
    <NuxtLink id="named" :to="{ name: 'post-id', params: { id: 8 } }">Named</NuxtLink>
    <NuxtLink id="query" :to="{ query: { page: 2 } }">Query</NuxtLink>
    <NuxtLink id="english" locale="en" active-class="active">English</NuxtLink>
    <NuxtLink id="arabic" to="/about" locale="ar">Arabic</NuxtLink>
    <NuxtLink id="file" to="/robots.txt" external>File</NuxtLink>
    <NuxtLink id="hash" to="#top">Hash</NuxtLink>
    <NuxtLink v-for="locale in ['de', 'en']" :key="locale" v-slot="{ isActive }" :locale="locale" custom>
      <samp>{{ locale }} {{ isActive }}</samp>
    </NuxtLink>
    <button id="href" @click="showHref">{{ href }}</button>
    <button id="navigate" @click="navigateTo('/about')">Navigate</button>
    <button id="switch" @click="setLocale('ar')">Switch</button>
    <input id="lock" v-model="isLocked" type="checkbox" />
  </main>
</template>
