name: CI
on:
  push:
    branches: [main]
  pull_request:
permissions:
  contents: read
concurrency:
  group: ci-${{ github.ref }}
  cancel-in-progress: ${{ github.event_name == 'pull_request' }}

jobs:
  check:
    runs-on: ubuntu-latest
    timeout-minutes: 20
    strategy:
      fail-fast: false
      matrix:
        node: [20, 24]
    steps:
      - uses: actions/checkout@v5
        with:
          persist-credentials: false
      - uses: actions/setup-node@v7
        with:
          node-version: ${{ matrix.node }}
          cache: npm
      # npm scripts run on the Node.js in devDependencies, so this step is what runs the bundle on the matrix's.
      - name: Run the CLI and the API with nothing installed
        run: |
          node dist/cli.js audit examples/site
          node --input-type=module --eval 'import { audit } from "llmo"; await audit({ target: "examples/site" });'
      - run: .ci/run

  windows:
    runs-on: windows-latest
    timeout-minutes: 10
    defaults:
      run:
        shell: bash
    steps:
      - uses: actions/checkout@v5
        with:
          persist-credentials: false
      - uses: actions/setup-node@v7
        with:
          node-version: 24
          package-manager-cache: false
      - name: Audit the example, which has P1 findings on purpose
        run: |
          code=0
          node dist/cli.js audit examples/site --fail-on P1 --output "$RUNNER_TEMP/report.txt" || code=$?
          cat "$RUNNER_TEMP/report.txt"
          test "$code" = 1
          grep -F "examples/site/ai/about.md:3" "$RUNNER_TEMP/report.txt"
      - name: Generate what a copy of it lacks
        run: |
          site="$RUNNER_TEMP/site"
          cp -r examples/site "$site"
          rm "$site/llms.txt" "$site/sitemap.xml"
          node dist/cli.js generate "$site" --twins
          node dist/cli.js generate "$site" --twins --check
          grep -F "/books/" "$site/sitemap.xml"
