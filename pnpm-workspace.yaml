packages:
  - packages/*
  - playground
  - test

ignoredBuiltDependencies:
  - esbuild
