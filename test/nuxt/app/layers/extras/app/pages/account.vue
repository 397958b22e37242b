<template>
  <h1>Private</h1>
</template>
