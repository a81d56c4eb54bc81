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

# Runs the install script that puts the `node` package's binary in place, for Vitest 5.
onlyBuiltDependencies:
  - node
ignoredBuiltDependencies:
  - '@parcel/watcher'
  - '@prisma/engines'
  - '@swc/core'
  - esbuild
  - prisma
  - unrs-resolver
