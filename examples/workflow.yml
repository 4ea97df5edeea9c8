name: llmo
on: pull_request
permissions: { checks: write, contents: read, deployments: read, pull-requests: read, statuses: read }
jobs:
  audit:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v5
      - uses: org/llmo-action@v1
        with:
          site-url: https://example.com
