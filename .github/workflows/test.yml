# The README's test command, on systems that .ci/run does not reach. The runners come with Rust.
name: Test

on: [push, pull_request]

permissions:
  contents: read

jobs:
  ubuntu:
    runs-on: ubuntu-latest
    strategy:
      fail-fast: false
      matrix:
        perl: ["5.12", "5.44"]
    steps:
      - uses: actions/checkout@v4
      - uses: shogo82148/actions-setup-perl@v1
        with:
          perl-version: ${{ matrix.perl }}
      - run: perl Makefile.PL && make test

  macos:
    runs-on: macos-latest
    steps:
      - uses: actions/checkout@v4
      - name: Put Apple's Perl before Homebrew's
        run: echo /usr/bin >> "$GITHUB_PATH"
      - name: Add both processors, as that Perl may be universal
        run: rustup target add aarch64-apple-darwin x86_64-apple-darwin
      - run: perl Makefile.PL && make example
      - run: perl Makefile.PL && make test
