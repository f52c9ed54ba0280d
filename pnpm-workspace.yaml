packages:
  - packages/*
  - backends/*
  - conformance
  - benchmarks
  - packaging
  - platforms
  - docs
  - docs/examples/*

# Their install scripts only check binaries that come ready-made in optional packages.
ignoredBuiltDependencies:
  - esbuild
  - nx

# lcms-wasm lists its own test runner as a dependency, which brings in over a hundred packages.
overrides:
  lcms-wasm>tape: "-"
