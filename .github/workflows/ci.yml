name: Checks, site and releases

on:
  pull_request:
  push:
    branches: [main]

permissions:
  contents: read

concurrency: ${{ github.workflow }}-${{ github.ref }}

jobs:
  checks:
    runs-on: ubuntu-latest
    # Debian, whose browsers, Redis and LaTeX `.ci/run` installs.
    container: node:20-bookworm
    timeout-minutes: 20
    steps:
      - uses: actions/checkout@v4
      - run: git config --global --add safe.directory "$GITHUB_WORKSPACE"
      - uses: mamba-org/setup-micromamba@v2
      - run: .ci/run

  site:
    if: github.event_name == 'push'
    needs: checks
    runs-on: ubuntu-latest
    permissions:
      contents: read
      pages: write
      id-token: write
    environment:
      name: github-pages
      url: ${{ steps.deploy.outputs.page_url }}
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with:
          node-version: 20
      - id: pages
        uses: actions/configure-pages@v5
      - run: npm run deps && npm run docs:build
        env:
          RIESZ_BASE: ${{ steps.pages.outputs.base_path }}/
      - uses: actions/upload-pages-artifact@v3
        with:
          path: apps/docs/dist
      - id: deploy
        uses: actions/deploy-pages@v4

  release:
    if: github.event_name == 'push'
    needs: checks
    runs-on: ubuntu-latest
    permissions:
      contents: write
      pull-requests: write
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with:
          node-version: 20
      - run: npm run setup
      # Opens a pull request that applies the changesets, and publishes once that is merged.
      - id: changesets
        uses: changesets/action@v1
        with:
          version: npm run release:version
          publish: npm run release:publish
        env:
          GITHUB_TOKEN: ${{ secrets.GITHUB_TOKEN }}
          NPM_TOKEN: ${{ secrets.NPM_TOKEN }}
      # `riesz` bundles the other packages, and carries the version of the CLI.
      - if: contains(fromJSON(steps.changesets.outputs.publishedPackages).*.name, '@riesz/cli')
        run: npm publish
      # So do the packages for Python and R, which hold the same engine.
      - if: contains(fromJSON(steps.changesets.outputs.publishedPackages).*.name, '@riesz/cli')
        run: |
          sudo apt-get update -qq && sudo apt-get install -qq --no-install-recommends r-base-core
          npm run clients
          pipx run build --outdir .cache/release packages/clients/python
          (cd .cache/release && R CMD build ../../packages/clients/r)
          gh release upload "@riesz/cli@$(node -p "require('./package.json').version")" .cache/release/*
        env:
          GH_TOKEN: ${{ secrets.GITHUB_TOKEN }}
