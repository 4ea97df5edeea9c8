name: llmo
description: Checks that a site's pages, JSON-LD, llms.txt and Markdown copies agree, and posts the findings as a check run
branding:
  icon: check-square
  color: green

# Inputs that the config file can also set have no default here, since a default would beat the file.
inputs:
  url:
    description: The preview or site to audit. Without url or directory, the preview of the commit is found and awaited
  directory:
    description: A built site to audit, instead of a URL
  site-url:
    description: The site's public address, with its base path
  env:
    description: preview or production. A pull request's URL is a preview
  config:
    description: The config file (default .github/llmo.yml)
  baseline:
    description: production, none, a URL, a directory or a snapshot. The default is production when site-url is set and is not the target
  fail-on:
    description: The lowest priority that fails the step, one of P0, P1, P2 and never (default P0)
  headers:
    description: 'Headers for a protected preview, one "Name: value" a line'
  max-pages:
    description: Pages to read at most (default 5000)
  wait-timeout:
    description: Seconds to wait for the preview (default 600)
  deployment:
    description: The project or environment to audit, when a commit has several previews
  comment:
    description: true keeps one comment on the pull request up to date
  monitor:
    description: true audits production against its last snapshot and keeps drift issues, for release, schedule and workflow_dispatch
  reviewer:
    description: codex, claude or a command, for a second pass. It is given the site and its source
  judge:
    description: openai:MODEL or anthropic:MODEL, which is sent quotes of the close calls. Set OPENAI_API_KEY or ANTHROPIC_API_KEY in env
  judge-url:
    description: Another server that speaks the judge's protocol
  judge-tokens:
    description: Input tokens for the judge, roughly (default 20000)
  check-name:
    description: The name of the check run (default llmo)
  token:
    description: A token with checks write permission
    default: ${{ github.token }}

outputs:
  conclusion:
    description: success, neutral or failure
    value: ${{ steps.audit.outputs.conclusion }}
  score:
    description: The discovery score, out of 100
    value: ${{ steps.audit.outputs.score }}
  p0:
    description: How many new P0 findings there are
    value: ${{ steps.audit.outputs.p0 }}
  p1:
    description: How many new P1 findings there are
    value: ${{ steps.audit.outputs.p1 }}
  p2:
    description: How many new P2 findings there are
    value: ${{ steps.audit.outputs.p2 }}
  url:
    description: The URL or directory that was audited
    value: ${{ steps.audit.outputs.url }}
  report-json:
    description: The path of the JSON report
    value: ${{ steps.audit.outputs.report-json }}
  report-html:
    description: The path of the HTML report
    value: ${{ steps.audit.outputs.report-html }}
  report-sarif:
    description: The path of the SARIF report
    value: ${{ steps.audit.outputs.report-sarif }}
  fix-patch:
    description: The path of a patch that writes the known right values, when there is one
    value: ${{ steps.audit.outputs.fix-patch }}
  review-answer:
    description: The path of the reviewer's raw answer
    value: ${{ steps.audit.outputs.review-answer }}

runs:
  using: composite
  steps:
    - id: audit
      shell: bash
      env:
        LLMO_ACTION_PATH: ${{ github.action_path }}
        INPUT_URL: ${{ inputs.url }}
        INPUT_DIRECTORY: ${{ inputs.directory }}
        INPUT_SITE_URL: ${{ inputs.site-url }}
        INPUT_ENV: ${{ inputs.env }}
        INPUT_CONFIG: ${{ inputs.config }}
        INPUT_FAIL_ON: ${{ inputs.fail-on }}
        INPUT_HEADERS: ${{ inputs.headers }}
        INPUT_MAX_PAGES: ${{ inputs.max-pages }}
        INPUT_BASELINE: ${{ inputs.baseline }}
        INPUT_WAIT_TIMEOUT: ${{ inputs.wait-timeout }}
        INPUT_DEPLOYMENT: ${{ inputs.deployment }}
        INPUT_COMMENT: ${{ inputs.comment }}
        INPUT_MONITOR: ${{ inputs.monitor }}
        INPUT_REVIEWER: ${{ inputs.reviewer }}
        INPUT_JUDGE: ${{ inputs.judge }}
        INPUT_JUDGE_URL: ${{ inputs.judge-url }}
        INPUT_JUDGE_TOKENS: ${{ inputs.judge-tokens }}
        INPUT_CHECK_NAME: ${{ inputs.check-name }}
        INPUT_TOKEN: ${{ inputs.token }}
      run: |
        cure="Add actions/setup-node with node-version: 24 before this step."
        if ! version=$(node --version 2>/dev/null); then
          echo "::error::llmo needs Node.js 20.18 or later, and this runner has no Node.js. $cure"
          exit 2
        fi
        IFS=. read -r major minor _ <<< "${version#v}"
        if (( major < 20 || (major == 20 && minor < 18) )); then
          echo "::error::llmo needs Node.js 20.18 or later, and this runner has $version. $cure"
          exit 2
        fi
        exec node "$LLMO_ACTION_PATH/dist/action.js"
