packages:
  - packages/*
  - backends/*
  - conformance
  - benchmarks
  - docs
  - docs/examples/*
