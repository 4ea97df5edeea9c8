name: llmo
on: pull_request
permissions:
  contents: read
  checks: write
jobs:
  audit:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v5
      - run: npm ci && npm run build
      - uses: org/llmo-action@v1
        with:
          directory: dist
