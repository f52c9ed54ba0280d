packages:
  - packages/*
  - backends/*
  - conformance
  - benchmarks
  - docs
  - docs/examples/*

# Their install scripts only check binaries that come ready-made in optional packages.
ignoredBuiltDependencies:
  - esbuild
  - nx
