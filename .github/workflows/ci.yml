name: CI

on: [push, pull_request]

permissions:
  contents: read

jobs:
  ci:
    name: ${{ matrix.job }}
    strategy:
      fail-fast: false
      matrix:
        job: [style, tests, proofs, packages, fuzz]
    runs-on: ubuntu-latest
    # Debian, whose packages .ci/run installs.
    container: rust:1.95-bookworm
    timeout-minutes: 30
    steps:
      - uses: actions/checkout@v4
      - run: git config --global --add safe.directory "$PWD"
      - run: rustup component add clippy rustfmt
      - run: .ci/run ${{ matrix.job }}
