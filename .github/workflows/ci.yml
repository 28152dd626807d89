# Each stage of .ci/run as a job on GitHub. This file has been checked against GitHub's schema, but
# it has not been run.
name: CI
on: [push, pull_request]
permissions:
  contents: read

jobs:
  stage:
    runs-on: ubuntu-latest
    container: debian:12
    timeout-minutes: 45
    strategy:
      fail-fast: false
      matrix:
        stage: [lint, docs, sanitizers, gcc_tests, optimised, python_tests]
    steps:
      # Without git, the checkout would be no repository, and the linters would find no files.
      - run: apt-get update && apt-get install -y git ca-certificates
      - uses: actions/checkout@v4
      - run: git config --global --add safe.directory "$GITHUB_WORKSPACE"
      - run: .ci/run ${{ matrix.stage }}
