import { ruleCases } from "../../support/rule-cases.js";
import { commit, git, home, jsonLd, llms, page } from "../../support/site.js";

const app = (softwareVersion, body = "") => ({
  "index.html": home(jsonLd({ "@type": "SoftwareApplication", name: "Harbour", softwareVersion }) + body),
});
const changelog = (newest, lang) =>
  page(`<h2>${newest}</h2><p>Faster.</p><h2>1.0.0</h2><p>First.</p>`, { lang, title: "Changelog" });
const tagged = (version, tag) => {
  const repo = commit({ "package.json": `{ "version": "${version}" }` });
  git(repo, "tag", "v0.9.0");
  git(repo, "tag", tag);
  return { repo, config: "version: { files: [package.json], tag: true }" };
};

ruleCases("coherence/version", {
  fires: [
    ["a badge", app("1.2.0", "<span>v1.1.0</span>"), { is: "P1 current version" }],
    ...[
      "v1.1.0 is the newest release.",
      "Newest release: 1.1.0",
      "The latest version of Harbour is 1.1.0.",
      "Harbour is currently at version 1.1.0.",
      "Download Harbour 1.1.0",
      "Download Harbour for macOS (v1.1.0)",
    ].map((words) => [words, { ...app("1.2.0"), "llms.txt": llms(words) }, { is: "P1 current version" }]),
    ...["V_1.3.0", "Ver.1.3.0", "Release 1.3"].map((entry) => [
      `a changelog entry such as ${entry}`,
      { ...app("1.2.0"), "changelog.html": changelog(entry) },
      { is: "P1 current version" },
    ]),
    [
      "a version that is loosely the site's",
      { "llms.txt": llms("- Core: Harbour Engine (v0.4.0)"), "changelog.html": changelog("1.2.0") },
      { is: "P2 current version" },
    ],
    ["a footer", app("1.2.0", "<footer>Harbour v1.1</footer>"), { is: "P1 current version" }],
    ["llms.txt", { ...app("1.2.0"), "llms.txt": llms("- Version: `1.1.0`") }, { is: "P1 current version" }],
    [
      "two changelogs",
      { "changelog/index.html": changelog("1.2.0"), "ja/changelog/index.html": changelog("1.1.0", "ja") },
      { is: "P1 current version" },
    ],
    [
      "five declared places",
      { "changelog/index.html": changelog("1.2.0"), "ja/changelog/index.html": changelog("1.1.0", "ja") },
      {
        repo: {
          "package.json": '{\n  "name": "x",\n  "version": "1.2.0"\n}',
          "src/data/version.ts": '// since 0.1.0\nexport const VERSION = "1.1.0";',
          "CHANGELOG.md":
            "# Changelog\n\nFollows SemVer 2.0.0.\n\n## [Unreleased]\n\n## [1.1.0] - 2026-01-01\n\n## [1.0.0]",
        },
        config:
          "version: { files: [package.json, src/data/version.ts, CHANGELOG.md], pages: [/changelog/, /ja/changelog/] }",
        is: "P0 current version",
        at: [
          "package.json:3",
          "src/data/version.ts:2",
          "CHANGELOG.md:7",
          "changelog/index.html:11",
          "ja/changelog/index.html:11",
        ],
      },
    ],
    ["an untagged release", {}, { ...tagged("1.10.0", "v1.9.0"), is: "P0 1.9.0 in tag v1.9.0" }],
    [
      "a pull request behind the tag",
      {},
      { ...tagged("1.9.0", "v1.10.0"), pullRequest: { files: [], added: [] }, is: "P0 current version" },
    ],
  ],
  quiet: [
    ...[
      "Licensed under the Apache License, Version 2.0.",
      "We follow the Contributor Covenant (version 2.1).",
      "Tidelib v3.0.0 is the latest release.",
      "v3.0.0 is the latest release of Tidelib.",
      "Download Tidelib 3.0.0",
      "Harbour Engine has had charts since v1.0.0.",
      "Charts come from Tidelib (v0.4.0).",
    ].map((words) => [words, { "llms.txt": llms(words), "changelog.html": changelog("1.2.0") }]),
    ["a shorter form", app("1.2.3", "<span>v1.2</span>")],
    ["other software", app("1.2.0", "<p>Needs Node v20.1.0 and OpenAPI 3.0.3.</p>")],
    ["older changelog entries", { ...app("1.2.0"), "changelog.html": changelog("1.2.0") }],
    [
      "an untagged bump in a pull request",
      {},
      { ...tagged("1.10.0", "v1.9.0"), pullRequest: { files: [], added: [] } },
    ],
    [
      "a plugin that ends in the site's name",
      { "index.html": home("<footer>Harbour v2.1.0</footer>"), "llms.txt": llms("- vite-harbour v0.3.0") },
    ],
  ],
});
