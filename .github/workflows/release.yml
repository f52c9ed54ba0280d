# While there are changesets, this keeps a pull request that sets the next version. Once that is
# merged, it publishes. npm trusts this file, by its name, in the `release` environment, and so takes
# no token. That environment holds CARGO_REGISTRY_TOKEN. docs/reference/releasing.md has the set-up.
name: Release

on:
  push:
    branches: [main]

concurrency: release

permissions:
  contents: read

jobs:
  version:
    runs-on: ubuntu-24.04
    permissions:
      contents: write
      pull-requests: write
    outputs:
      tag: ${{ steps.due.outputs.tag }}
    steps:
      - uses: actions/checkout@v5
        with:
          fetch-depth: 0
      - uses: actions/setup-node@v6
        with:
          node-version: 24
          package-manager-cache: false
      - run: npm run pnpm -- install --frozen-lockfile
      - id: changesets
        uses: changesets/action@v1
        with:
          version: npm run release:version
          commit: Set the next version
          title: Set the next version
        env:
          GITHUB_TOKEN: ${{ github.token }}
      - name: Find a version that has no tag yet
        id: due
        if: steps.changesets.outputs.hasChangesets == 'false'
        run: |
          tag="v$(jq -r .version packages/core/package.json)"
          if [ -z "$(git tag --list "$tag")" ]; then echo "tag=$tag" >> "$GITHUB_OUTPUT"; fi

  test:
    needs: version
    if: needs.version.outputs.tag
    uses: ./.github/workflows/test.yml

  native:
    needs: version
    if: needs.version.outputs.tag
    uses: ./.github/workflows/native.yml

  publish:
    needs: [version, test, native]
    runs-on: ubuntu-24.04
    environment: release
    permissions:
      attestations: write
      contents: write
      id-token: write
    env:
      TAG: ${{ needs.version.outputs.tag }}
    steps:
      - uses: actions/checkout@v5
        with:
          persist-credentials: false
      # Trusted publishing takes npm 11.5.1 or later, which the newest Node 24 comes with.
      - uses: actions/setup-node@v6
        with:
          node-version: 24
          check-latest: true
          package-manager-cache: false
      - run: npm run build -- --projects=@arrayborrow/conformance,@arrayborrow/sanitize
        env:
          ARRAYBORROW_BUILD_WITHOUT: napi
      - uses: actions/download-artifact@v5
        with:
          pattern: binary-*
          path: backends/napi/generated
          merge-multiple: true
      - run: cargo package --locked -p arrayborrow-engine -p arrayborrow-derive -p arrayborrow
      # Cargo has no provenance of its own, so GitHub attests the files.
      - uses: actions/attest-build-provenance@v3
        with:
          subject-path: target/package/*.crate
      - name: Publish the npm packages
        run: node scripts/release/publish.mjs "$(npm config get registry)" --provenance
      - name: Publish the crates that are not there yet
        run: |
          for crate in arrayborrow-engine arrayborrow-derive arrayborrow; do
            cargo info --registry crates-io "$crate@${TAG#v}" || cargo publish --locked -p "$crate"
          done
        env:
          CARGO_REGISTRY_TOKEN: ${{ secrets.CARGO_REGISTRY_TOKEN }}
      - name: Tag the release
        run: gh release create "$TAG" --target "$GITHUB_SHA" --generate-notes
        env:
          GH_TOKEN: ${{ github.token }}
