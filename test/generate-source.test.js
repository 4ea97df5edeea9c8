import { expect, test } from "vitest";
import { outlineOfMarkdown } from "../src/generate/from-markdown.ts";
import { folder, SITE } from "./support/site.js";

const OTHERS = {
  "_index.md": "---\ntitle: Harbour\n---\nThe manual.",
  "_tide.mdx": "Mind the tide.",
  "_loop.mdx": "import Loop from './_loop.mdx';\n\nOnce.\n\n<Loop />",
  "_includes/wind.md": "Mind the wind.",
  "_config.yml": "port: Hull",
};
const convert = (name, text) =>
  outlineOfMarkdown(folder({ ...OTHERS, [name]: `---\ntitle: A\nberths: 12\n---\n${text}` }), SITE, [])
    .entries.find(({ file }) => file === name)
    .content();
const TABS = "**Row**\n\nOars\n\n**Sail**\n\nWind";

test.for([
  ["a.mdx", "import Tide from './_tide.mdx';\nimport {\n  A,\n} from 'b';\n\n<Tide />", "Mind the tide."],
  [
    "a.mdx",
    "export const depth = 4;\nexport const meta = {\n  a: 1,\n\n  b: 2,\n};\n\n{depth} m{/* no */}, {frontMatter.berths}",
    "4 m, 12",
  ],
  [
    "a.mdx",
    '<Tabs>\n  <TabItem label="Row">\n    Oars\n  </TabItem>\n  <TabItem label="Sail">Wind</TabItem>\n</Tabs>',
    TABS,
  ],
  ["a.mdx", "<Tabs items={['Row', 'Sail']}>\n<Tab>Oars</Tab>\n<Tab>Wind</Tab>\n</Tabs>", TABS],
  [
    "a.mdx",
    "<Steps>\n    ```js\n    import a from 'a';\n\n\n      <B>{c}</B>\n    ```\n</Steps>",
    "```js\nimport a from 'a';\n\n\n  <B>{c}</B>\n```",
  ],
  [
    "a.md",
    '{{< tabs >}}\n{{% tab "Row" %}}\nOars\n{{% /tab %}}\n{{< tab name="Sail" >}}Wind{{< /tab >}}\n{{< /tabs >}}',
    TABS,
  ],
  ["a.md", '=== "Row"\n\n    Oars\n\n=== "Sail"\n\n    Wind', TABS],
  ["a.md", "::: code-group\n```sh:line-numbers [Row]\nrow\n```\n:::", "**Row**\n\n```sh\nrow\n```"],
  [
    "a.mdx",
    '<ParamField body="depth" type="number" required>In metres.</ParamField>',
    "**depth (number, required)**\n\nIn metres.",
  ],
  ["a.md", ":::tip\nGo early.\n:::", "**Tip**\n\nGo early."],
  ["a.md", '[Home]({{< ref "_index.md" >}}) has {{< param berths >}}', `[Home](${SITE}) has 12`],
  ["a.md", "{{ site.port }}: {% include wind.md %}{% comment %}no{% endcomment %}", "Hull: Mind the wind."],
  [
    "a.md",
    "{% highlight go %}\na := {{1}}\n{% endhighlight %}\n\n{% raw %}{{ b }}{% endraw %}",
    "```go\na := {{1}}\n```\n\n{{ b }}",
  ],
  ["a.md", "Kept\n\n<div data-markdown-ignore>\n<div>Gone</div>\n</div>", "Kept"],
])("%s: %j becomes plain Markdown", ([name, text, markdown]) => {
  expect(convert(name, text)).toEqual({ markdown, lost: [] });
});

test.for([
  "Put <YOUR_HOST> in a List<String>, at /boats/{id}.",
  "export the list, then\nimport it from the menu.",
  "Use `{{ name }}` and ``a ` <B />``.",
  "````md\n```js\n{{ a }}\n```\n<B />\n````",
  "1. Run:\n\n   ```sh\n   a\n\n   b\n   ```",
  "> ```sh\n> a\n> ```",
])("%j stays as it is", (text) => expect(convert("a.md", text)).toEqual({ markdown: text, lost: [] }));

test.for([
  ["a.mdx", "Up\n\n<Chart data={[{ a: 1 }]} />", "Up", "<Chart>"],
  ["a.mdx", "Has {count()} boats", "Has … boats", "{count()}"],
  ["a.md", "At {{ site.nowhere }}.", "At ….", "{{ site.nowhere }}"],
  ["a.md", "{{< youtube abc >}}", "", "{{< youtube >}}"],
  ["a.mdx", "import Loop from './_loop.mdx';\n\n<Loop />", "Once.", "the import of ./_loop.mdx"],
])("%s: what %j loses is named", ([name, text, markdown, what]) => {
  expect(convert(name, text)).toEqual({ markdown, lost: [what] });
});

test("a file outside the folder is not included", () => {
  const root = folder({ "private.md": "Private.", "docs/a.md": "<!--@include: ../private.md-->" });
  expect(outlineOfMarkdown(`${root}/docs`, SITE, []).entries[0].content().markdown).toBe("");
});
