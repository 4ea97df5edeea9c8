import { parse } from "parse5";
import { expect, test } from "vitest";
import { parseHtml } from "../../src/surfaces/html.ts";

// parse5 builds the tree that a browser would.
test.for([
  "",
  "<div></div>",
  "text",
  "<img src=x>",
  "<!-- c -->",
  "<script>'<div>'</script>",
  "<noscript><img src=x></noscript>",
  "<template><p></p></template>",
  "</head>",
  "</head><body>",
  "<svg></svg>",
  "<my-tag></my-tag>",
  "&nbsp;",
])("a link after %j is in the head exactly when a browser says so", (before) => {
  const source = `<!doctype html><html><head><title>A</title>${before}<link rel=canonical href=/>`;
  const [head] = parse(source).childNodes[1].childNodes;
  expect(parseHtml(source).relations[0].inHead).toBe(head.childNodes.some(({ nodeName }) => nodeName === "link"));
});
