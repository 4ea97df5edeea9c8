import { createHash } from "node:crypto";
import type { Evidence, Finding, Report } from "../audit/report.ts";
import { unique } from "../collections.ts";
import { SURFACES } from "../facts/surface.ts";
import { escapeRegExp } from "../facts/text/fold.ts";
import { clip, count } from "../wording.ts";
import {
  changeLine,
  doubtLine,
  doubtsOf,
  doubtTitle,
  ignoredLines,
  judgeLine,
  partsOfFix,
  placeOf,
  printable,
  reviewLine,
  sample,
  scopeOf,
  scoreLine,
  tally,
  uncheckedLines,
  verdictOf,
} from "./digest.ts";
import { SCRIPT, STYLE } from "./html-assets.ts";

/** Markup that is ours. Every other value that goes into `html` is text, and is escaped. */
class Markup {
  readonly source: string;

  constructor(source: string) {
    this.source = source;
  }
}

type Content = Markup | string | number | false | null | undefined | Content[];

function sourceOf(content: Content): string {
  if (content instanceof Markup) return content.source;
  if (Array.isArray(content)) return content.map(sourceOf).join("");
  return content || content === 0
    ? printable(String(content)).replace(/[&<>"']/g, (character) => `&#${character.charCodeAt(0)};`)
    : "";
}

function html(parts: TemplateStringsArray, ...values: Content[]): Markup {
  return new Markup(parts.map((part, index) => part + sourceOf(values[index])).join(""));
}

const MOST_PLACES = 200;

/** One file with no outside resources, whose policy lets only its own script run. */
export function renderHtml(report: Report): string {
  const { score, conclusion, crawlers } = report;
  const hash = createHash("sha256").update(SCRIPT).digest("base64");
  const access = (allowed: boolean | null) =>
    allowed === null ? "unknown" : allowed ? "allowed" : html`<b class="failure">blocked</b>`;
  return html`<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'; script-src 'sha256-${hash}'">
<title>llmo audit of ${report.target}</title>
<style>${new Markup(STYLE)}</style>
</head>
<body>
<header>
<h1 class="${conclusion}">${verdictOf(report)}</h1>
<p class="soft">llmo audit of <code>${report.target}</code>: ${scopeOf(report)}</p>
</header>
<main>
${findingList(report)}
${factGrid(report)}
${list(
  "Fixed since the baseline",
  report.fixed.map(({ severity, message }) => `${severity} ${message}`),
)}
${list("Changed since the baseline", report.changes.map(changeLine))}
${doubtsOf(report).map(({ change, shown }) => list(doubtTitle(change), shown.map(doubtLine)))}
${list("Could not check", uncheckedLines(report))}
${list("Judge", [judgeLine(report)].filter(Boolean))}
${list("Second pass", [reviewLine(report)].filter(Boolean))}
${list("Ignored", ignoredLines(report))}
<div class="pair">
${table(
  `Discovery score: ${scoreLine(report)}`,
  ["Checkpoint", "Points", "Note"],
  score.checkpoints.map(({ id, points, max, note }) =>
    row(id, [points === null ? "not judged" : `${points}/${max}`, note]),
  ),
)}
${table(
  "Crawlers",
  ["Crawler", "Purpose", "robots.txt"],
  crawlers.map(({ agent, purpose, allowed }) => row(agent, [purpose, access(allowed)])),
)}
</div>
</main>
<script>${new Markup(SCRIPT)}</script>
</body>
</html>
`.source;
}

function row(name: Content, cells: Content[]): Markup {
  return html`<tr><th scope="row">${name}</th>${cells.map((cell) => html`<td>${cell}</td>`)}</tr>`;
}

function table(title: string, columns: string[], rows: Markup[]): Markup {
  return html`<section><h2>${title}</h2><div class="scroll" tabindex="0" role="region" aria-label="${title}"><table>
<thead><tr>${columns.map((column) => html`<th scope="col">${column}</th>`)}</tr></thead><tbody>${rows}</tbody></table></div></section>`;
}

function list(title: string, items: string[]): Content {
  return items.length > 0 && html`<h2>${title}</h2><ul>${items.map((item) => html`<li>${item}</li>`)}</ul>`;
}

/** The facts that disagree, by surface. Those that agree are folded away. */
function factGrid({ findings, agreed }: Report): Content {
  const disputed = findings.filter(({ fact }) => fact);
  const used = disputed.flatMap(({ evidence }) => evidence.map(({ surface }) => surface));
  const columns = SURFACES.filter((surface) => used.includes(surface));
  const clashes = disputed.map(({ fact, fingerprint, evidence }) => {
    const cells = columns.map((column) => {
      const own = evidence.filter(({ surface }) => surface === column);
      const values = unique(own.map(({ value }) => clip(value ?? "", 40))).slice(0, 4);
      return html`<td data-column="${column}" class="${own.every(({ stale }) => stale === false) && "right"}">${values.join(" · ")}</td>`;
    });
    return html`<tr class="clash"><th scope="row"><a href="#f-${fingerprint}">${clip(fact ?? "", 60)}</a></th>${cells}</tr>`;
  });
  const rest = agreed.map(
    ({ subject, value, surfaces }) =>
      html`<li>${clip(subject, 60)}: <b>${clip(value, 40)}</b> <span class="soft">${surfaces.join(", ")}</span></li>`,
  );
  return [
    columns.length > 0 && table("Facts by surface", ["Fact", ...columns], clashes),
    rest.length > 0 &&
      html`<details class="agreed"><summary>${count(rest.length, "fact")} on which the surfaces agree</summary><ul>${rest}</ul></details>`,
  ];
}

function findingList({ findings, baseline }: Report): Content {
  if (findings.length === 0) return undefined;
  const categories = unique(findings.map(({ rule }) => rule.split("/")[0]));
  return html`<h2>Findings</h2>
<form hidden aria-label="Filter the findings">
${Object.entries(tally(findings)).map(([severity, total]) => html`<label><input type="checkbox" name="${severity}" checked> ${severity} (${total})</label>`)}
${baseline && html`<label><input type="checkbox" name="new"> Only new</label>`}
<select name="category" aria-label="Category"><option value="">All categories</option>${categories.map((category) => html`<option>${category}</option>`)}</select>
<input type="search" name="search" aria-label="Search" placeholder="Search">
<output class="soft" aria-live="polite"></output>
</form>
${findings.map(findingCard)}`;
}

function findingCard(finding: Finding): Markup {
  const { rule, severity, status, fingerprint, message, why, fix, evidence } = finding;
  const { shown, rest } = sample(evidence, 5, finding.morePlaces);
  const { words, command } = partsOfFix(fix);
  const others = evidence.filter((place) => !shown.includes(place)).slice(0, MOST_PLACES);
  return html`<article id="f-${fingerprint}" data-severity="${severity}" data-rule="${rule}" data-status="${status}">
<h3><span class="level">${severity}</span>${message}</h3>
<ul>${shown.map(placeItem)}</ul>
${rest > 0 && html`<details><summary>${count(rest, "more place")}${rest > others.length && `, of which ${others.length} are listed`}</summary><ul>${others.map(placeItem)}</ul></details>`}
<p><b>Fix:</b> ${words}${command && html`<code class="command">${command}</code>`}</p>
<p class="soft">${why} ${status === "existing" && "The baseline has it too."} <code>${rule} ${fingerprint}</code></p>
</article>`;
}

function placeItem(place: Evidence): Markup {
  const { quote, value = "" } = place;
  const whole = new RegExp(`(?<!\\d[.,]?)${escapeRegExp(value)}(?![.,]?\\d)`);
  const start = value && value !== quote ? (whole.exec(quote)?.index ?? quote.indexOf(value)) : -1;
  const marked =
    start === -1 ? quote : [quote.slice(0, start), html`<mark>${value}</mark>`, quote.slice(start + value.length)];
  return html`<li><code class="place">${placeOf(place)}</code> ${marked}</li>`;
}
