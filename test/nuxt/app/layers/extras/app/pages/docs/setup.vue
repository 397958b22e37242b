<template>
  <h1>{{ $route.name }} {{ useRouting().parse($route.path).path }}</h1>
</template>
