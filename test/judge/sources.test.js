// Questions on what no rule compares, and the findings that a yes makes of them.
import { expect, test } from "vitest";
import { fakeJudge } from "../support/judge.js";
import { audit, home, llms, page, site, summary } from "../support/site.js";

const by = ({ origin }) => ({ vendor: "openai", model: "m", url: origin, tokens: 20_000, seconds: 30 });

/** The questions of an audit, and what a yes to each adds to its findings. */
async function heard(files, options = {}) {
  const judge = await fakeJudge();
  const { findings } = await audit(files, { ...options, judge: by(judge) });
  return { questions: judge.questions, added: findings.filter(({ judged }) => judged?.without === null) };
}

const plan = (onHome, inFile = "up to 500") =>
  site({
    "index.html": home(`<p>The Skiff plan stores ${onHome} tide charts.</p>`),
    "llms.txt": llms(`The Skiff plan stores ${inFile} tide charts.`),
  });

test("a value under a limit in the same words is asked about, and one over a floor is not", async () => {
  expect(summary(await audit(plan(50)))).toEqual([]);
  expect((await heard(plan(50))).added).toMatchObject([
    { rule: "coherence/number", severity: "P1", evidence: [{ value: "50" }, { value: "500" }] },
  ]);
  expect((await heard(plan(50, "over 20"))).questions).toEqual([]);
});

test("a limit that differed in the baseline too is inherited", async () => {
  expect((await heard(plan(60), { baseline: plan(50) })).added).toMatchObject([{ status: "existing" }]);
  expect((await heard(plan(60), { baseline: plan(500) })).questions).not.toEqual([]);
});

const teasers = (day) => {
  const card = (title, date) => `<article class="card"><h3>${title}</h3><p>Revised ${date}</p></article>`;
  const list = (date, other) =>
    `<div>${card("Caulking wooden hulls before winter", date)}${other}${card("Rope", "2024-01-09")}</div>`;
  return site({
    "index.html": home('<a href="/yard/">Yard</a> <a href="/notes/">Notes</a>'),
    "yard/index.html": page(`<h1>Yard</h1>${list("2025-03-04", card("Choosing bronze anchor chain", "2025-05-06"))}`),
    "notes/index.html": page(`<h1>Notes</h1>${list(day, card("Reading coastal weather maps", "2025-07-08"))}`),
  });
};

test("two dates for one article are asked about, and those of two articles are not", async () => {
  expect((await heard(teasers("2025-03-04"))).questions).toEqual([]);
  const { questions, added } = await heard(teasers("2025-09-10"));
  expect(questions).toHaveLength(1);
  expect(added).toMatchObject([
    {
      rule: "coherence/date",
      severity: "P1",
      message: "The fee: 2025-09-10 in /notes/, but 2025-03-04 in /yard/",
      evidence: [{ quote: "Revised 2025-09-10" }, { quote: "Revised 2025-03-04" }],
    },
  ]);
  expect((await heard(teasers("2025-11-12"))).added).toMatchObject([{ fingerprint: added[0].fingerprint }]);
});

const open = (line) =>
  site({
    "index.html": home(`<h2>Opening hours</h2><p>Mon-Sat 9:00-19:00</p><p>${line}</p>`),
  });

test("two opening hours for one day are asked about, and those of other days are not", async () => {
  expect(summary(await audit(open("Saturday 9:00-18:00")))).toEqual([]);
  expect((await heard(open("Saturday 9:00-18:00"))).added).toMatchObject([
    {
      rule: "coherence/contact",
      severity: "P1",
      evidence: [{ value: "Mon-Sat 9:00-19:00" }, { value: "Saturday 9:00-18:00" }],
    },
  ]);
  expect((await heard(open("Sunday 9:00-18:00"))).questions).toEqual([]);
});

test("two addresses on one page are asked about, and two notations of one are not", async () => {
  const at = (other) => site({ "index.html": home(`<p>Address: 12 Harbour Street</p><p>Our address: ${other}</p>`) });
  expect(summary(await audit(at("48 Chapel Road")))).toEqual([]);
  expect((await heard(at("48 Chapel Road"))).added).toMatchObject([
    { rule: "coherence/contact", evidence: [{ value: "12 Harbour Street" }, { value: "48 Chapel Road" }] },
  ]);
  expect((await heard(at("12 Harbour St"))).questions).toEqual([]);
});

test("years in brackets are no phone number", async () => {
  const files = site({
    "index.html": home("<p>Built by Ada Quay (1872-1967).</p>"),
    "llms.txt": llms("Painted by Bo Reef (1912-1995)."),
  });
  expect((await heard(files)).questions).toEqual([]);
});
