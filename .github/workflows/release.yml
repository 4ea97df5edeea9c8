name: Release
on:
  release:
    types: [published]
permissions: {}

jobs:
  major-tag:
    if: ${{ !github.event.release.prerelease && startsWith(github.event.release.tag_name, 'v1.') }}
    runs-on: ubuntu-latest
    timeout-minutes: 5
    permissions:
      contents: write
    steps:
      - uses: actions/checkout@v5
      - name: Move v1 to this release
        shell: bash
        env:
          GH_TOKEN: ${{ github.token }}
          TAG: ${{ github.event.release.tag_name }}
        run: |
          # A patch to an older minor version must not take v1 back.
          released=$(gh release list --exclude-drafts --exclude-pre-releases --limit 1000 --json tagName --jq '.[].tagName')
          highest=$(printf '%s\n' "$released" "$TAG" | sed -nE '/^v1\.[0-9]+\.[0-9]+$/p' | sort -V | tail -n 1)
          if [ "$TAG" != "$highest" ]; then
            echo "::notice::v1 was not moved, since $TAG is not the highest v1.x.y release."
            exit 0
          fi
          git push --force origin HEAD:refs/tags/v1
