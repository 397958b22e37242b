packages:
  - packages/*
  - playground
  - test

ignoredBuiltDependencies:
  - esbuild
  - "@parcel/watcher"

# Next.js is here for its types. The tests of real apps install it whole.
ignoredOptionalDependencies:
  - "@next/swc-*"
  - sharp
