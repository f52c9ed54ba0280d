# Builds each platform's binary on that platform, and runs the conformance suite on it there.
name: Native

on:
  pull_request:
    paths:
      - backends/engine/**
      - backends/napi/**
      - Cargo.*
      - scripts/release/binary.mjs
      - .github/workflows/native.yml
  workflow_call:
  workflow_dispatch:

permissions:
  contents: read

jobs:
  build:
    name: ${{ matrix.platform }}
    runs-on: ${{ matrix.runner }}
    timeout-minutes: 45
    strategy:
      fail-fast: false
      matrix:
        include:
          - { platform: linux-x64-gnu, runner: ubuntu-24.04 }
          - { platform: linux-arm64-gnu, runner: ubuntu-24.04-arm }
          - { platform: linux-x64-musl, runner: ubuntu-24.04 }
          - { platform: linux-arm64-musl, runner: ubuntu-24.04-arm }
          - { platform: darwin-x64, runner: macos-15-intel }
          - { platform: darwin-arm64, runner: macos-15 }
          - { platform: win32-x64-msvc, runner: windows-2025 }
          - { platform: win32-arm64-msvc, runner: windows-11-arm }
    env:
      RUSTUP_TOOLCHAIN: stable
    defaults:
      run:
        shell: bash
    steps:
      - uses: actions/checkout@v5
        with:
          persist-credentials: false
      - uses: actions/setup-node@v6
        with:
          node-version: 24
          package-manager-cache: false
      - run: rustup toolchain install stable --profile minimal --no-self-update
      - name: Build the JavaScript
        run: npm run build -- --projects=@arrayborrow/conformance
        env:
          ARRAYBORROW_BUILD_WITHOUT: wasm,napi
      - name: Build the addon
        run: node scripts/release/binary.mjs ${{ matrix.platform }}
      - name: Check
        if: ${{ !endsWith(matrix.platform, '-musl') }}
        run: node packaging/apps/conformance.mjs napi
      - name: Check on Alpine
        if: ${{ endsWith(matrix.platform, '-musl') }}
        run: >
          docker run --rm --volume "$PWD:/src" --workdir /src node:24-alpine
          node packaging/apps/conformance.mjs napi
      - uses: actions/upload-artifact@v4
        with:
          name: binary-${{ matrix.platform }}
          path: backends/napi/generated/arrayborrow.${{ matrix.platform }}.node
          if-no-files-found: error
