name: Nightly campaign
on:
  schedule:
    - cron: '17 3 * * *'
  workflow_dispatch:
permissions:
  contents: read
  issues: write
  pull-requests: read
concurrency:
  group: nightly
jobs:
  cozo:
    runs-on: ubuntu-latest
    timeout-minutes: 45
    steps:
      - uses: actions/checkout@v5
        with:
          persist-credentials: false
      - run: npm ci --omit=dev
      - uses: ./
        with:
          engine: cozo
          engine-path: node_modules/cozo-lib-wasm
          time: 30m
      - uses: actions/upload-artifact@v6
        if: always()
        with:
          name: crossrule
          path: crossrule-out
