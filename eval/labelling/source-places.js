// The places of a built project whose source lines can be labelled, and a sample of them.
import path from "node:path";
import { runAudit } from "../../src/audit/audit.ts";
import { readConfig } from "../../src/audit/config.ts";
import { groupBy, sortBy, uniqueBy } from "../../src/collections.ts";
import { surveyOf } from "../../src/facts/survey.ts";
import { evidenceOf } from "../../src/rules/conflicts.ts";
import { readSite } from "../corpus/layout.js";
import { hashOf } from "../measure/matching.js";
import { seeded } from "../model/random.js";

/** Of each project. Number claims fill what the findings leave. */
const SAMPLE = { "fact finding": 15, "other finding": 5, all: 35 };

export const keyOf = (place) => JSON.stringify(place);

/** A place is its built file, its line, and a hash of its value and quote. */
export async function placesOf(root, project) {
  const target = path.join(root, project.built);
  const site = await readSite(project, target);
  const { report } = await runAudit({ target, siteUrl: project.siteUrl, config: await readConfig(undefined, root) });
  const all = [
    ...report.findings.flatMap(({ fact, evidence }) =>
      evidence.map((own) => ({ kind: fact === undefined ? "other finding" : "fact finding", evidence: own })),
    ),
    ...surveyOf(site).claims.map((claim) => ({ kind: `${claim.kind} claim`, evidence: evidenceOf(claim) })),
  ];
  const places = all.flatMap(({ kind, evidence }) => {
    const { file, line, value, quote } = evidence;
    return file && line && value ? { kind, place: [file, line, hashOf(`${value}\n${quote}`)], evidence } : [];
  });
  return { site, places: uniqueBy(places, ({ place }) => keyOf(place)) };
}

/** A sentence counts once, however many pages repeat it, and so does a long page: pages are taken in turn. */
export function sampleOf(places) {
  const random = seeded(17);
  const ranks = new Map(places.map((own) => [own, random()]));
  const shuffled = uniqueBy(
    sortBy(places, (own) => ranks.get(own)),
    ({ kind, place }) => kind + place[2],
  );
  const take = (kind, most) => {
    const pages = groupBy(
      shuffled.filter((own) => own.kind === kind),
      ({ place }) => place[0],
    );
    const turns = [...pages.values()].flatMap((page) => page.map((own, turn) => ({ own, turn })));
    return sortBy(turns, ({ turn }) => turn)
      .slice(0, most)
      .map(({ own }) => own);
  };
  const ofFindings = ["fact finding", "other finding"].flatMap((kind) => take(kind, SAMPLE[kind]));
  return [...ofFindings, ...take("number claim", SAMPLE.all - ofFindings.length)];
}
