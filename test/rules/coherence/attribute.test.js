import { expect, test } from "vitest";
import { ruleCases } from "../../support/rule-cases.js";
import { audit, home, jsonLd, llms, page, site } from "../../support/site.js";

const says = (shown, listed) => ({ "index.html": home(`<p>${shown}</p>`), "llms.txt": llms(listed) });
const app = (fields, shown) => ({
  "index.html": home(`${jsonLd({ "@type": "SoftwareApplication", name: "Harbour", ...fields })}<p>${shown}</p>`),
});
const offer = (state) => ({ "@type": "Offer", availability: `https://schema.org/${state}` });
const shop = (states, body, lang) => ({
  "cap.html": page(body, {
    title: "Wool cap",
    lang,
    head: jsonLd({ "@type": "Product", name: "Wool cap", offers: states.map(offer) }),
  }),
});
const MIT = "- License: MIT";
const NODE = "Requires Node 20+.";
const LICENCE = { is: "P1 The licence" };
const LOWEST = { is: "P1 The lowest version of" };
const STOCK = { is: "P1 The stock of Wool cap" };

ruleCases("coherence/attribute", {
  fires: [
    ["a licence in a sentence", says("Harbour is licensed under the Apache License, Version 2.0.", MIT), LICENCE],
    ["a licence after a description", says("Harbour is a tide chart released under the GPLv3.", MIT), LICENCE],
    ["a licence as an adjective", says("Free and open source, BSD-3-Clause licensed.", MIT), LICENCE],
    [
      "a licence before another clause",
      says("Harbour is MIT-licensed and runs anywhere.", "Licence: MPL 2.0"),
      LICENCE,
    ],
    ["two versions of a licence", says("Released under GPL-2.0-only.", "License: GNU GPL v3"), LICENCE],
    ["a licence's address", app({ license: "https://www.gnu.org/licenses/agpl-3.0.html" }, "MIT License"), LICENCE],
    ["a licence in lower case", app({ license: "mit" }, "License: isc"), LICENCE],
    [
      "a licence in a footer",
      {
        "index.html": home("<footer>© 2026 Ada Quay. Released under the ISC License.</footer>"),
        "llms.txt": llms(MIT),
      },
      LICENCE,
    ],
    ["a licence under its heading", says("Apache-2.0 licensed", "## License\n\nMIT"), LICENCE],
    [
      "a translated licence",
      {
        "llms.txt": llms(MIT),
        "de/index.html": page("<p>Harbour steht unter der Apache-2.0-Lizenz.</p>", { lang: "de" }),
      },
      LICENCE,
    ],
    ["a licence as an epithet", says("Harbour is an ISC-licensed tide chart.", MIT), LICENCE],
    ["a licence among lines of fields", says("ISC licensed", "Author: Ada Quay\nLicense: MIT\nPort: Leith"), LICENCE],
    ["a tagline", says("Tide charts for Node 22+", NODE), LOWEST],
    ["the Unlicense", says("Released under the Unlicense.", MIT), LICENCE],
    [
      "a licence in Japanese",
      {
        "llms.txt": llms(MIT),
        "ja/index.html": page("<p>Apache 2.0 ライセンスで公開しています。</p>", { lang: "ja" }),
      },
      LICENCE,
    ],
    [
      "two systems in a sentence",
      says("Runs on Windows 11+ and macOS 13+.", "Platforms: macOS 13+, Windows 10+"),
      LOWEST,
    ],
    ["a bare version that is required", says("Harbour requires Java 21.", "Requires JDK 17 or higher"), LOWEST],
    [
      "a system with an API level",
      app({ operatingSystem: "Android 8.0 and up" }, "Android 10 (API 29) or later"),
      LOWEST,
    ],
    ["a plus", says("Node 22+", "Requires Node.js 20 or later."), LOWEST],
    ["a sign", says("Needs <code>python &gt;= 3.10</code>.", "- Python 3.9 or newer"), LOWEST],
    ["at least", says("You need at least PHP 8.2.", "Minimum PHP version: 8.1"), LOWEST],
    ["a need to run", says("Requires Node 22 or later to run.", NODE), LOWEST],
    ["a code name", app({ operatingSystem: "macOS 13.0+" }, "Requires macOS 14 Sonoma or later."), LOWEST],
    ["a table", says("<table><tr><td>Node.js</td><td>22+</td></tr></table>", NODE), LOWEST],
    [
      "an installation page",
      {
        "llms.txt": llms(NODE),
        "docs/install.html": page("<h2>Prerequisites</h2><ul><li>Node.js 22 or higher</li></ul>"),
      },
      LOWEST,
    ],
    [
      "a translated guide",
      {
        "sync.html": page("<p>Tide sync needs iOS 17 or later.</p>"),
        "ja/sync.html": page("<p>潮の同期には iOS 16 以降が必要です。</p>", { lang: "ja" }),
      },
      LOWEST,
    ],
    ["sold out", shop(["InStock"], "<p>This item is currently out of stock.</p>"), STOCK],
    ["in stock", shop(["OutOfStock"], "<p>Availability: In stock</p><button>Add to cart</button>"), STOCK],
    ["sold out in German", shop(["InStock"], "<p>Nicht auf Lager</p>", "de"), STOCK],
  ],
  quiet: [
    ["one licence in two notations", app({ license: "https://spdx.org/licenses/GPL-3.0-only.html" }, "GPL licensed")],
    ["another product's licence", says("Lighthouse is released under the Apache-2.0 license.", MIT)],
    ["a dependency's licence", says("Harbour uses libtide, which is under the LGPL.", MIT)],
    ["a dual licence", says("Licensed under MIT or Apache-2.0.", "License: Apache-2.0")],
    ["a licence for docs", says("Licensed under CC BY 4.0.", MIT)],
    ["a part's licence", says("The Harbour SDK is licensed under Apache-2.0.", MIT)],
    ["a licence in a section of credits", says("MIT licensed", "## Third-party licenses\n\nLicense: Apache-2.0")],
    ["a licence for what a bracket names", says("Apache-2.0 licensed", "License: MIT (SDKs)")],
    ["a former licence", says("Harbour was released under the GPL.", MIT)],
    ["a university", says("MIT", "License: Apache-2.0")],
    ["an ignored licence", says("<span data-llmo-ignore>Apache-2.0 licensed</span>", MIT)],
    ["a shorter version", says("Node 20.18 or later", NODE)],
    ["two runtimes", says("Python 3.9+", NODE)],
    ["advice", says("Node 22+ recommended.", NODE)],
    ["advice beside the need", says("Node 20+ (Node 22+ recommended).", NODE)],
    ["what was tested", says("Tested on Node 22 and later.", NODE)],
    ["one feature's need", says("Watch mode requires Node 22+.", NODE)],
    ["one purpose's need", says("Requires Node 22+ for watch mode.", NODE)],
    ["a sub-product's need", says("Harbour Studio requires Node 22+.", NODE)],
    ["a changelog", { "llms.txt": llms(NODE), "changelog.html": page("<p>Harbour requires Node 18 or later.</p>") }],
    [
      "a feature's need in a bundle",
      { ...says(NODE, ""), "llms-full.txt": "# Harbour\n\nSource: /\n\nWatch mode requires Node 22+.\n" },
    ],
    ["the same stock", shop(["InStock"], "<p>In stock</p>")],
    ["variants' offers", shop(["InStock", "OutOfStock"], "<p>Sold out</p>")],
    ["one size", shop(["InStock"], "<p>Large: sold out</p>")],
    ["a badge that a script shows", shop(["InStock"], "<p>Sold out</p><button>Add to cart</button>")],
    ["a related product", shop(["InStock"], "<h2>Silk scarf</h2><p>Sold out</p>")],
    ["a pre-order", shop(["PreOrder"], "<p>Out of stock</p>")],
  ],
});

test.for([
  ["Harbour requires Python 3.9 or later.", "Harbour requires Python 3.12 or later."],
  ["Harbour is released under the MIT license.", "Harbour is released under the Apache-2.0 license."],
])("one fact is one finding, with a baseline or without: %s", async ([was, now]) => {
  for (const baseline of [undefined, site(says(was, was))]) {
    const { findings } = await audit(site(says(now, was)), { baseline });
    const told = findings.filter(({ rule, severity }) => rule.startsWith("coherence/") && severity !== "P2");
    expect(told.map(({ rule }) => rule)).toHaveLength(1);
  }
});
