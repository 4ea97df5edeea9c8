import { ruleCases } from "../../support/rule-cases.js";
import { page, SITE } from "../../support/site.js";

const INTRO = "The ferry leaves the north quay every hour, and takes bicycles, prams and dogs at no extra charge.";
const STORM =
  "In a storm the crossing stops without notice, and your ticket stays good for any later sailing that week.";
const OTHER =
  "Helicopters depart from the rooftop terminal twice daily, carrying six passengers with cabin luggage only.";
const CODE = "<pre><code>tide book --from north</code></pre>";
const TABLE = "<table><tr><th>Route</th><th>Weekdays</th></tr><tr><td>Island</td><td>Hourly</td></tr></table>";
const PROSE = `# Ferry\n\n${INTRO}\n\n## Weather\n\n${STORM}\n\n`;

const ferry = (more = "") => page(`<p>${INTRO}</p><h2>Weather</h2><p>${STORM}</p>${more}`, { title: "Ferry" });
const twin = (markdown, more) => ({ "ferry.html": ferry(more), "ferry.md": markdown });
const section = (text) => `# Ferry\n\nSource: ${SITE}ferry\n\n${text}\n\n`;
const bundle = (text) => ({ "ferry.html": ferry(), "llms-full.txt": `# Harbour\n\n${text}` });

ruleCases("llms/copy", {
  fires: [
    ["no bytes", twin(""), { is: "P1 none of its page's text", at: ["ferry.html:11", "ferry.md:1"] }],
    [
      "one bug on many pages",
      { ...twin("# Ferry"), "bus.html": ferry(), "bus.md": "# Bus\n\n<Timetable />" },
      { is: "P1 none of", at: ["bus.html:11", "bus.md:1", "ferry.html:11", "ferry.md:1"] },
    ],
    ["only MDX", twin("import Times from './times.mdx';\n\n# Ferry\n\n<Times />"), { is: "P1 template source" }],
    [
      "a variable",
      twin(`${PROSE}It costs {{ fare }} each way.`, "<p>It costs $4 each way.</p>"),
      { is: "P1 template source" },
    ],
    ["other text", twin(`# Ferry\n\n${OTHER}`), { is: "P1 other text", at: ["ferry.html:11", "ferry.md:3"] }],
    [
      "a section with other text",
      bundle(section(OTHER)),
      { is: "P1 other text", at: ["ferry.html:11", "llms-full.txt:7"] },
    ],
    [
      "a passage that was replaced",
      twin(`# Ferry\n\n${INTRO}\n\n${INTRO}\n\n## Weather\n\n${OTHER}`),
      { is: "P1 has replaced" },
    ],
    ["another command", twin(`${PROSE}\`\`\`\ntide reserve --from north\n\`\`\``, CODE), { is: "P1 another command" }],
    ["lost code", twin(PROSE, CODE), { is: "P2 lacks code" }],
    ["a lost table", twin(PROSE, TABLE), { is: "P2 a table" }],
    ["a variable in the title alone", twin(PROSE.replace("Ferry", "{{ title }}")), { is: "P2 MDX markup" }],
    ["stray markup", twin(`${PROSE}{{< note >}}`), { is: "P2 MDX markup" }],
    [
      "markup in no page's section",
      bundle("## Trains\n\n{% tabs %}"),
      { is: "P2 MDX markup", at: ["llms-full.txt:5"] },
    ],
    [
      "another language",
      twin(
        "# Fähre\n\nDie Fähre legt jede Stunde am Nordkai ab und nimmt Fahrräder und Hunde mit, ohne dass es mehr kostet.",
      ),
      { is: "P2 another language" },
    ],
    ["a section twice", bundle(section(`${INTRO}\n\n${STORM}`).repeat(2)), { is: "P2 twice" }],
    ["a twin's text twice", twin(PROSE + PROSE), { is: "P2 twice" }],
  ],
  doubtful: [
    ["a command's short form", twin(`${PROSE}\`\`\`\nnpm i tidewatch\n\`\`\``, "<pre>npm install tidewatch</pre>")],
  ],
  quiet: [
    ["a component's style", twin(`${PROSE}<Box style={{ width }}>Mind the gap.</Box>`, "<p>Mind the gap.</p>")],
    [
      "typography and Markdown syntax",
      twin(
        `${PROSE}It's the "**Gull**" -- a [small boat](/) -- that runs when \`<tide>\` is low.`,
        "<p>It’s the “<b>Gull</b>” – a <a href='/'>small boat</a> – that runs when <code>&lt;tide&gt;</code> is low.</p>",
      ),
    ],
    [
      "fields that run together",
      twin(
        `${PROSE}**from** string, required. The quay at which the crossing begins`,
        "<p><b>from</b><i>string</i><i>required</i>The quay at which the crossing begins</p>",
      ),
    ],
    ["menus and forms", twin(PROSE, `<nav>${CODE}</nav><form>${TABLE}<label>${OTHER}</label></form>`)],
    ["data-markdown-ignore", twin(PROSE, `<div data-markdown-ignore>${CODE}${TABLE}</div>`)],
    [
      "code with numbers and a caption",
      twin(
        `${PROSE}\`\`\`\n$ tide book --from north\n\`\`\``,
        '<div class="code"><b>Terminal window</b><pre>1 tide book --from north</pre></div>',
      ),
    ],
    [
      "a summary",
      twin(
        "# Ferry\n\nBicycles, prams and dogs cross from the north quay at no charge. A storm stops the sailing, but a ticket stays good.",
        CODE,
      ),
    ],
    [
      "a page about templates",
      twin(`${PROSE}Write {{ fare }} or \`{% if %}\`.`, "<p>Write {{ fare }} or <code>{% if %}</code>.</p>"),
    ],
    ["a bundle that only cites the page", bundle(`## By air\n\nSource: ${SITE}ferry\n\n${OTHER}`)],
    [
      "one of several files that a page declares",
      {
        "ferry.html": ferry(
          ["a", "b"].map((name) => `<link rel="alternate" type="text/markdown" href="/${name}.md">`).join(""),
        ),
        "a.md": OTHER,
        "b.md": OTHER,
      },
    ],
    ["a note for assistants", twin(`${PROSE}${OTHER}`)],
  ],
});
