packages:
  - packages/*
  - bench
  - examples
  - tests
  - tools

# One version of each runner, so that every package extends the same `expect`.
catalog:
  "@types/node": ^20.19.0
  expect: ^30.5.0
  jest: ^30.5.2
  jsdom: ^26.1.0
  vitest: ^4.1.12

ignoredBuiltDependencies:
  - "@parcel/watcher"
  - unrs-resolver

# The root package names the runners as peers for its users, and needs neither itself.
autoInstallPeers: false
