// What a build makes of real commits, each audited against the state before it.
import { groupBy, sortBy } from "../../src/collections.ts";
import { UserError } from "../../src/errors.ts";
import { readLabels } from "../corpus/records.js";
import { commitsOf, isSmall, stateAt } from "../history/commits.js";
import { fateOf, printFates } from "../judge/figures.js";
import { reportOf } from "./audits.js";
import { digitsOf, findingId } from "./matching.js";
import { printTable, share } from "./shares.js";

/** Of each site up to this many bytes, the latest commits in a row are taken for ordinary ones. */
const [ORDINARY_SITE, ORDINARY_COMMITS] = [800_000, 8];

export const alarmsIn = ({ findings }) =>
  findings.filter(({ status, severity }) => status === "new" && severity !== "P2");
export const alarmId = (commit, finding) => `${commit.slice(0, 7)} ${findingId(finding)}`;

/** Undefined where the folder was not yet a site. */
async function reportAfter(build, site, commit, parent) {
  try {
    return await reportOf(build, stateAt(site, commit), stateAt(site, parent));
  } catch (error) {
    if (error instanceof UserError && !/not cloned|no cli\.js/.test(error.message)) return undefined;
    throw error;
  }
}

export async function ordinaryCommitsOf(build, site) {
  const commits = isSmall(site, ORDINARY_SITE)
    ? commitsOf(site, ORDINARY_COMMITS + 1)
        .map(([commit]) => commit)
        .reverse()
    : [];
  const audited = [];
  for (const [at, commit] of commits.slice(1).entries()) {
    const report = await reportAfter(build, site, commit, commits[at]);
    if (report) audited.push({ site, commit, parent: commits[at], report });
  }
  return audited;
}

async function outcomeOf(build, site, labels) {
  const [{ commit, parent, from, to }] = labels;
  const { findings = [], changes = [], questions } = (await reportAfter(build, site, commit, parent)) ?? {};
  const has = (text, value) => digitsOf(text).includes(digitsOf(value));
  const isStale = ({ file, line, value }) =>
    has(value, from) && labels.some(({ at }) => at[0] === file && at[1] === line);
  const own = changes.filter((change) => has(change.from, from) && has(change.to, to));
  const showing = changes.find(({ remaining = [] }) => remaining.some(isStale));
  const raised = alarmsIn({ findings }).some(({ evidence }) => evidence.some(isStale));
  return {
    name: `${site.name} ${commit} ${from} → ${to}`,
    raised,
    fate: questions ? fateOf(questions, (places) => places.some(isStale)) : "none",
    shown: raised || showing !== undefined,
    reassured: own.length > 0 && own.every(({ everywhere }) => everywhere),
  };
}

export async function printHalfUpdates(build, sites) {
  const stale = groupBy(
    readLabels("half-updates").filter(({ verdict }) => verdict === "conflict"),
    ({ site }) => site,
  );
  const bySite = sites.map(async (site) => {
    const outcomes = [];
    for (const labels of groupBy(stale.get(site.name) ?? [], ({ commit, from }) => `${commit} ${from}`).values())
      outcomes.push(await outcomeOf(build, site, labels));
    return outcomes;
  });
  const outcomes = (await Promise.all(bySite)).flat();
  const row = (name, key) => [name, share(outcomes.filter((outcome) => outcome[key]).length, outcomes.length)];
  printTable("Half updates", [
    row("A new P0 or P1", "raised"),
    row("That, or shown as remaining", "shown"),
    row("Said to have changed everywhere", "reassured"),
  ]);
  if (build.plain) printFates("Half updates", outcomes);
  for (const { name } of outcomes.filter(({ shown }) => !shown)) console.log(`Not shown: ${name}`);
}

export async function printOrdinary(build, sites) {
  const verdicts = new Map(readLabels("findings").map(({ site, id, verdict }) => [`${site} ${id}`, verdict]));
  const commits = (await Promise.all(sites.map((site) => ordinaryCommitsOf(build, site)))).flat();
  const row = (name, test) => {
    const having = commits.filter(({ site, commit, report }) =>
      alarmsIn(report).some((finding) => test(verdicts.get(`${site.name} ${alarmId(commit, finding)}`), finding)),
    );
    return [name, share(having.length, commits.length)];
  };
  const doubts = commits.flatMap(({ report }) =>
    report.changes.map(({ remaining = [] }) => remaining.filter(({ stale }) => !stale).length),
  );
  const listed = sortBy(doubts.filter(Boolean), Number);
  printTable("\nOrdinary commits with a new P0 or P1", [
    row("A true one", (verdict) => verdict === "true"),
    row("A false or inherited one", (verdict) => verdict === "false"),
    row("The same, of a coherence rule", (verdict, { rule }) => verdict === "false" && rule.startsWith("coherence/")),
    row("A false or inherited P0", (verdict, { severity }) => verdict === "false" && severity === "P0"),
    row("An unlabelled one", (verdict) => verdict === undefined),
  ]);
  console.log(
    `${listed.length} of their ${doubts.length} changes list remaining places, with a median of ${listed[listed.length >> 1] ?? 0}.`,
  );
}
