import { ruleCases } from "../../support/rule-cases.js";
import { home } from "../../support/site.js";

ruleCases("structure/invalid-nesting", {
  fires: [
    [
      "a link around a row",
      { "index.html": home('<table><a href="/"><tr><td>Pro</td></tr></a></table>') },
      { is: "P2 <a> stands straight inside a table" },
    ],
    [
      "nested links",
      { "index.html": home('<a href="/"><div><a href="/">In</a></div></a>') },
      { is: "P2 inside another link" },
    ],
    ["a div in the head", { "index.html": home("", { head: "<div>Banner</div>" }) }, { is: "P2 Body content" }],
  ],
  quiet: [
    [
      "optional tags left out",
      {
        "index.html":
          "<!doctype html><html><head><title>A</title><p>One<p>Two<table><thead><tr><th>A<tbody><tr><td><a href=/>B</a><td>C<tr><td>D</table><ul><li>a<li>b</ul>",
      },
    ],
  ],
});
