name: CI

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

jobs:
  checks:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v4
        with:
          # The API is compared with that of the released commit.
          fetch-depth: 0
      - uses: actions/cache@v4
        with:
          path: ~/.cargo/bin/cargo-semver-checks
          key: tools-${{ runner.os }}-${{ hashFiles('.ci/run') }}
      - uses: mamba-org/setup-micromamba@v2
      - run: bash .ci/run
