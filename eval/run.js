// Audits the corpus with a build, and prints how many of its findings are true and how many contradictions it finds.
import { groupBy, sortBy } from "../src/collections.ts";
import { printable } from "../src/report/digest.ts";
import { command, SITE_OPTIONS } from "./corpus/command.js";
import { cloneIfMissing, readSite } from "./corpus/layout.js";
import { readLabels, readSites } from "./corpus/records.js";
import { historySites } from "./history/commits.js";
import { fateOf, printFates, printMoved, printRequests } from "./judge/figures.js";
import { BUILD_OPTIONS, findingsOf, reportOf, withJudge } from "./measure/audits.js";
import { bestCandidates, placesOf } from "./measure/candidates.js";
import { printHalfUpdates, printOrdinary } from "./measure/history.js";
import { covers, findingId, isAboutFacts } from "./measure/matching.js";
import { printTable, share } from "./measure/shares.js";

const BEST = 40;
const FLAG = { type: "boolean" };
const OPTIONS = {
  ...SITE_OPTIONS,
  ...BUILD_OPTIONS,
  against: { type: "string" },
  clone: FLAG,
  candidates: FLAG,
  history: FLAG,
  "half-updates": FLAG,
};

const verdicts = new Map(readLabels("findings").map(({ site, id, verdict }) => [`${site} ${id}`, verdict]));
const blind = new Map(readLabels("contradictions").map(({ site, contradictions }) => [site, contradictions]));
/** Those that the reader was sure of. */
const contradictionsOf = ({ name }) => blind.get(name)?.filter(({ sure }) => sure) ?? [];

async function labelled(build, site) {
  const findings = await findingsOf(build, site);
  return findings.map((finding) => ({
    ...finding,
    site: site.name,
    verdict: verdicts.get(`${site.name} ${findingId(finding)}`),
  }));
}

const alarmsAmong = (findings) => findings.filter((finding) => finding.severity !== "P2" && !isAboutFacts(finding));

function printSites(sites, findings) {
  const clean = (some) =>
    sites.filter(({ name }) => !some.some(({ site, verdict }) => site === name && verdict === "false"));
  printTable("Sites with no false P0 or P1", [
    ["Outside the fact rules", share(clean(alarmsAmong(findings)).length, sites.length)],
    ["Of any rule", share(clean(findings.filter(({ severity }) => severity !== "P2")).length, sites.length)],
  ]);
}

/** An earlier finding is kept when any P0 or P1 shows one of its places, since findings merge. */
function printKept(findings, before) {
  const placesOf = ({ site, evidence }) => evidence.map(({ url, line, value }) => [site, url, line, value].join());
  const shown = new Set(alarmsAmong(findings).flatMap(placesOf));
  const row = (verdict) => {
    const some = alarmsAmong(before).filter((finding) => finding.verdict === verdict);
    return [
      verdict,
      share(some.filter((finding) => placesOf(finding).some((place) => shown.has(place))).length, some.length),
    ];
  };
  printTable("The other build's P0 and P1 outside the fact rules that are still P0 or P1", ["true", "false"].map(row));
}

function printPrecision(findings) {
  const row = (name, some) => {
    const count = (verdict) => some.filter((finding) => finding.verdict === verdict).length;
    return [name, share(count("true"), count("true") + count("false")), count("unsure"), count(undefined)];
  };
  const facts = findings.filter(isAboutFacts);
  const byRule = groupBy(findings, ({ rule, severity }) => `${rule} ${severity}`);
  printTable("Precision, with 95% intervals", [
    ["Findings", "True", "Unsure", "Unlabelled"],
    row(
      "All facts P0 and P1",
      facts.filter(({ severity }) => severity !== "P2"),
    ),
    row(
      "All facts P2",
      facts.filter(({ severity }) => severity === "P2"),
    ),
    row("All others P0 and P1", alarmsAmong(findings)),
    row(
      "The same, without a missing file",
      alarmsAmong(findings).filter(({ evidence }) => evidence[0].file),
    ),
    ...sortBy(byRule, ([name]) => name)
      .filter(([, [first]]) => first.severity !== "P2" || isAboutFacts(first))
      .map(([name, same]) => row(name, same)),
  ]);
}

function printRecall(sites, findings) {
  const bySite = groupBy(findings.filter(isAboutFacts), ({ site }) => site);
  const results = sites.flatMap((site) =>
    contradictionsOf(site).map((contradiction) => {
      const [best] = (bySite.get(site.name) ?? []).filter(({ evidence }) => covers(evidence, contradiction));
      return { kind: contradiction.kind, priority: best?.severity };
    }),
  );
  const row = (name, some) => [
    name,
    share(some.filter(({ priority }) => priority === "P0" || priority === "P1").length, some.length),
    share(some.filter(({ priority }) => priority).length, some.length),
  ];
  const byKind = sortBy(
    groupBy(results, ({ kind }) => kind),
    ([kind]) => kind,
  );
  printTable(`Recall of what a reader found first, on ${sites.filter(({ name }) => blind.has(name)).length} sites`, [
    ["Kind", "At P0 or P1", "With P2"],
    row("all", results),
    ...byKind.map(([kind, same]) => row(kind, same)),
  ]);
}

/** Where the numbers are lost. This reads `src/`, since a report shows no candidates. */
async function printCandidates(sites) {
  const ranks = [];
  for (const site of sites) {
    const numbers = contradictionsOf(site).filter(({ kind }) => kind === "number");
    const best = numbers.length > 0 ? bestCandidates(await readSite(site)).map(placesOf) : [];
    ranks.push(...numbers.map((contradiction) => best.findIndex((places) => covers(places, contradiction))));
  }
  printTable("Contradictions between numbers", [
    ["Among a site's candidates", share(ranks.filter((rank) => rank >= 0).length, ranks.length)],
    [`Among its ${BEST} best`, share(ranks.filter((rank) => rank >= 0 && rank < BEST).length, ranks.length)],
  ]);
}

async function printJudged(build, sites) {
  const [findings, results] = [[], []];
  await Promise.all(
    sites.map(async (site) => {
      const own = await labelled(build, site);
      const { questions } = await reportOf(build, site);
      const raised = own.filter((finding) => isAboutFacts(finding) && finding.severity !== "P2");
      findings.push(...own);
      for (const contradiction of contradictionsOf(site)) {
        results.push({
          raised: raised.some(({ evidence }) => covers(evidence, contradiction)),
          fate: fateOf(questions, (places) => covers(places, contradiction)),
        });
      }
    }),
  );
  printPrecision(findings.filter(isAboutFacts));
  printMoved(findings);
  printRecall(sites, findings);
  printFates("Contradictions", results);
}

/** After the figures without it, since its baselines are the snapshots that those leave. */
const isOfCommits = (options) => options.history || options["half-updates"];

async function printCommits(build, sites, { history }) {
  await printHalfUpdates(build, sites);
  if (history) await printOrdinary(build, sites);
}

async function printWithJudge(options, sites) {
  const { build, set } = options;
  const judged = withJudge(build);
  console.log("\nWITH THE JUDGE, from recorded answers\n");
  await (isOfCommits(options) ? printCommits(judged, sites, options) : printJudged(judged, sites));
  printRequests(judged, `${set}-${isOfCommits(options) ? "history" : "sites"}`);
}

function printDifference(title, findings, others) {
  const keyOf = ({ site, severity, fingerprint }) => `${site} ${severity} ${fingerprint}`;
  const known = new Set(others.map(keyOf));
  const own = findings.filter((finding) => !known.has(keyOf(finding)));
  console.log(`${title}: ${own.length}`);
  for (const { site, severity, rule, verdict = "unlabelled", message } of own)
    console.log(`  ${site} ${severity} ${rule} [${verdict}] ${printable(message)}`);
}

async function printAudits(options, sites) {
  const allOf = async (build) => (await Promise.all(sites.map((site) => labelled(build, site)))).flat();
  const findings = await allOf(options.build);
  console.log(`${options.build} on ${sites.length} sites. All labels are model-labelled.\n`);
  printPrecision(findings);
  printSites(sites, findings);
  printRecall(sites, findings);
  if (options.candidates) await printCandidates(sites);
  if (!options.against) return;
  const before = await allOf(options.against);
  printKept(findings, before);
  printDifference("Appeared", findings, before);
  printDifference("Went", before, findings);
}

await command(OPTIONS, async (options) => {
  const sites = (isOfCommits(options) ? historySites : readSites)(options);
  if (options.clone) for (const site of sites) cloneIfMissing(site);
  await (isOfCommits(options) ? printCommits(options.build, sites, options) : printAudits(options, sites));
  if (options.judge) await printWithJudge(options, sites);
});
