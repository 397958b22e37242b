<template>
  <h1>{{ $t("about") }}</h1>
</template>
