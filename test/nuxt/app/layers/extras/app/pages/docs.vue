<template>
  <section><NuxtPage /></section>
</template>
