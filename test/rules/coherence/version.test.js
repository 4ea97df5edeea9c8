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
