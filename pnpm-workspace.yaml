packages:
  - packages/*
  - conformance
  - conformance/runners
  - conformance/runners/*
  - examples
  - bench
  - mutation

# Each runner folder must hold exactly the runner that it names.
autoInstallPeers: false

# Their install scripts put a binary in place: a newer Node for Vitest 5, and Bun and Deno for the smoke tests.
onlyBuiltDependencies:
  - bun
  - deno
  - node
ignoredBuiltDependencies:
  - '@parcel/watcher'
  - '@prisma/engines'
  - '@swc/core'
  - esbuild
  - prisma
  - unrs-resolver
