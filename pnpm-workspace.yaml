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
