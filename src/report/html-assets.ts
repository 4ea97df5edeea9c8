export const STYLE = `
:root { color-scheme: light dark; --page: #f6f7f9; --card: #fff; --ink: #1b2028; --soft: #565f6d; --line: #d9dde4;
  --P0: #b3261e; --P1: #8a5300; --P2: #1f5fa8; --good: #1a7038; --clash: #fdeceb; }
@media (prefers-color-scheme: dark) { :root { --page: #11151b; --card: #1a2029; --ink: #e7ebf1; --soft: #a3adbb; --line: #333c49;
  --P0: #ff938b; --P1: #f0bd62; --P2: #86bcf7; --good: #74d294; --clash: #3b2022; } }
* { box-sizing: border-box; }
[hidden] { display: none !important; }
body { margin: 0 auto; padding: 1.5rem 1rem 3rem; max-width: 68rem; background: var(--page); color: var(--ink);
  font: 1rem/1.5 system-ui, sans-serif; overflow-wrap: anywhere; }
h1 { margin: 0; font-size: 1.5rem; line-height: 1.25; }
h2 { margin: 2rem 0 .6rem; font-size: 1.15rem; }
h3 { margin: 0; font-size: 1rem; }
p { margin: .35rem 0; }
code { font: .85rem ui-monospace, monospace; }
a { color: var(--P2); }
:focus-visible { outline: 3px solid var(--P2); outline-offset: 2px; }
.soft { color: var(--soft); font-size: .9rem; }
.failure { color: var(--P0); } .neutral { color: var(--P1); } .success { color: var(--good); }
.scroll, article { background: var(--card); border: 1px solid var(--line); border-radius: .5rem; }
.scroll { overflow-x: auto; }
table { border-collapse: collapse; width: 100%; overflow-wrap: normal; }
th, td { padding: .45rem .75rem; text-align: left; vertical-align: top; }
tbody tr { border-top: 1px solid var(--line); }
thead th { color: var(--soft); font-size: .85rem; white-space: nowrap; }
tbody th { font-weight: 500; }
.clash { background: var(--clash); }
.clash td { color: var(--P0); font-weight: 700; }
.clash td.right { color: var(--good); }
form { display: flex; flex-wrap: wrap; gap: .5rem 1rem; align-items: center; margin-bottom: .75rem; }
label { padding: .3rem 0; white-space: nowrap; }
input[type=search], select { font: inherit; padding: .3rem .5rem; max-width: 100%; }
article { margin: .6rem 0; padding: .75rem 1rem; border-left: 4px solid var(--level); }
[data-severity=P0] { --level: var(--P0); } [data-severity=P1] { --level: var(--P1); } [data-severity=P2] { --level: var(--P2); }
.level { color: var(--level); margin-right: .4rem; }
ul { margin: .4rem 0; padding-left: 1.1rem; }
mark { background: var(--clash); color: var(--P0); font-weight: 700; padding: 0 .15rem; }
.place { color: var(--soft); margin-right: .6rem; }
.command { display: inline-block; padding: .1rem .35rem; background: var(--page); border-radius: .25rem; user-select: all; }
summary { cursor: pointer; }
.agreed { margin-top: 1rem; }
@media (max-width: 36rem) {
  .place { display: block; margin-top: .4rem; }
  .command { font-size: .8rem; }
  table:has(.clash) thead, .clash td:empty { display: none; }
  .clash, .clash th, .clash td { display: block; overflow-wrap: anywhere; }
  .clash td { padding-top: 0; }
  .clash td::before { content: attr(data-column) ": "; color: var(--soft); font-weight: 400; }
}
.pair { display: grid; gap: 0 1.5rem; grid-template-columns: repeat(auto-fit, minmax(min(24rem, 100%), 1fr)); }
`;

export const SCRIPT = `
const form = document.querySelector("form");
const findings = [...document.querySelectorAll("article")];
function filter() {
  const chosen = new FormData(form);
  const words = chosen.get("search").toLowerCase();
  for (const finding of findings) {
    const { severity, rule, status } = finding.dataset;
    const fits = chosen.has(severity) && rule.startsWith(chosen.get("category")) && (status === "new" || !chosen.has("new"));
    finding.hidden = !fits || !finding.textContent.toLowerCase().includes(words);
  }
  document.querySelector("output").value = findings.filter((finding) => !finding.hidden).length + " of " + findings.length + " shown";
}
if (form) {
  form.hidden = false;
  form.addEventListener("input", filter);
  form.addEventListener("submit", (event) => event.preventDefault());
  filter();
}
`;
