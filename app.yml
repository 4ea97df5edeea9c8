# The GitHub App's manifest, with the least that it needs.
name: llmo
description: Re-audits a site after each release and each quarter, and opens an issue when its numbers drift
url: https://github.com/org/llmo-action
public: false

default_events:
  - deployment_status
  - issue_comment
  - issues # the dashboard's box
  - push
  - release
  - repository

default_permissions:
  contents: read # the config, facts, releases and pushes
  deployments: read
  issues: write
  metadata: read
