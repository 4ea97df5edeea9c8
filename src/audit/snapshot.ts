import { groupBy, lazily, memoize, sortBy, unique, uniqueBy } from "../collections.ts";
import type { Claim } from "../facts/claim.ts";
import { type OpenDrift, openOf } from "../facts/history/drifts.ts";
import type { History, Past } from "../facts/history/history.ts";
import { scriptOf } from "../facts/history/lines.ts";
import { memorableOf, remember } from "../facts/history/memory.ts";
import { lostAmong } from "../facts/lost.ts";
import type { Hearing } from "../judge/judge.ts";
import { isIndexable } from "../rules/access.ts";
import type { Former } from "../rules/rule.ts";
import { routeIn } from "../site/routes.ts";
import type { Site } from "../site/site.ts";
import { entitiesIn } from "../surfaces/json-ld.ts";
import type { Outcome } from "./findings.ts";
import { pack, unpack } from "./script.ts";
import type { Snapshot } from "./snapshot-schema.ts";

/** Of one finding. */
export const MOST_ROUTES = 50;

/** `script` is given for a baseline that was just read, so that its text need not be packed. */
export function pastOf({ claims, open = [], text }: Snapshot, script = text ? unpack(text) : undefined): Past {
  const memory = new Map(
    Object.entries(claims).map(([route, rows]) => [
      route,
      rows.map(([slot, noun, value, written, ...was]) => ({ slot, noun, value, written, was })),
    ]),
  );
  return { memory, script, open };
}

/** A version 1 snapshot knows only the routes that had a claim, JSON-LD or a finding, and not which were indexable. */
export function formerOf({ kind, noindex, claims, types, findings }: Snapshot, past: Past | undefined): Former {
  const routes = new Set(
    past?.script?.keys() ?? [
      ...Object.keys(claims),
      ...Object.keys(types),
      ...findings.flatMap((finding) => finding.routes),
    ],
  );
  const indexable = new Set(noindex ? routes : []);
  for (const route of noindex ?? []) indexable.delete(route);
  return { kind, routes, indexable, types };
}

/** Adds the site's text, and the baseline's for what could not be read. */
export function withText(snapshot: Snapshot, site: Site, past: Past | undefined, hide: <T>(data: T) => T): Snapshot {
  const own = scriptOf(site);
  const carried = [...(past?.script ?? [])].filter(([route]) => !own.has(route) && isUnread(site, route));
  return { ...hide(snapshot), text: pack(new Map(sortBy([...own, ...carried], ([route]) => route)), hide) };
}

/** Whether this audit could not tell what stands at a route. */
function isUnread(site: Site, route: string): boolean {
  const states = [route, `${route}/`, `${route}.html`].map((path) => site.lookup(`.${path}`).state);
  return !states.includes("found") && (states.includes("failed") || (!site.complete && !states.includes("missing")));
}

interface Parts {
  site: Site;
  outcome: Outcome;
  score: { total: number; checkpoints: { id: string; points: number | null }[] };
  history: History | undefined;
  hearing: Hearing | undefined;
  baseline: Snapshot | undefined;
}

/** What could not be read this time is carried over from the baseline, so that an outage loses no history. */
export function snapshotOf({ site, outcome, score, history, hearing, baseline }: Parts): Snapshot {
  const isHalfRead = ({ moved, stale }: OpenDrift) => [...moved, ...stale].some(([route]) => isUnread(site, route));
  const open = [
    ...(baseline?.open?.filter(isHalfRead) ?? []),
    ...(history?.drifts.flatMap((drift) => openOf(site, drift)) ?? []),
  ];
  const claims = lazily(() => claimsOf(site, history, baseline));
  const findings = outcome.findings.map(({ fingerprint, rule, severity, message, evidence, judged }) => ({
    fingerprint,
    rule,
    severity,
    message,
    hosting: outcome.hosting.has(fingerprint),
    ...(judged && { judged: true }),
    faults: outcome.faults.get(fingerprint)?.toSorted() ?? [],
    routes: unique(evidence.filter(({ url }) => url.startsWith(site.url)).map(({ url }) => routeIn(site, url))).slice(
      0,
      MOST_ROUTES,
    ),
  }));
  const isLive = site.kind === "url" && site.environment === "production";
  const undecided =
    baseline?.findings.filter(
      ({ fingerprint, routes, rule, hosting }) =>
        !outcome.faults.has(fingerprint) &&
        (routes.some((route) => isUnread(site, route)) ||
          outcome.partial.has(rule) ||
          hearing?.undecided.has(fingerprint) ||
          (hosting && !isLive)),
    ) ?? [];
  const judge = hearing?.remembered ?? baseline?.judge;
  return {
    llmoSnapshot: 2,
    siteUrl: site.url,
    kind: site.kind,
    noindex: site.pages.filter((page) => !isIndexable(site, page)).map(({ url }) => routeIn(site, url)),
    checkpoints: Object.fromEntries(score.checkpoints.map(({ id, points }) => [id, points])),

    findings: sortBy(
      [...findings, ...undecided.map((finding) => ({ ...finding, carried: true }))],
      ({ fingerprint }) => fingerprint,
    ),
    types: Object.fromEntries(
      site.pages
        .filter(({ html }) => html.jsonLd.length > 0)
        .map(({ url, html }) => [
          routeIn(site, url),
          unique(entitiesIn(html.jsonLd).flatMap(({ types, parent }) => (parent ? [] : types))).sort(),
        ]),
    ),
    open: uniqueBy(open, (drift) => JSON.stringify(drift)),
    ...(judge && { judge }),
    // They are most of the work, and a comparison seldom asks for them.
    get claims() {
      return claims();
    },
  };
}

/** A baseline that was just read is compared with one site, so it keeps only the routes that lose a claim there. */
function claimsByRouteOf(site: Site): Map<string, Claim[]> {
  const routeOf = memoize((url: string) => routeIn(site, url));
  const all = groupBy(memorableOf(site), ({ doc }) => routeOf(doc.url));
  if (!site.successor) return all;
  const losing = new Set(lostAmong(memorableOf(site), memorableOf(site.successor)).map(({ doc }) => routeOf(doc.url)));
  return new Map([...all].filter(([route]) => losing.has(route)));
}

function claimsOf(site: Site, history: History | undefined, baseline: Snapshot | undefined): Snapshot["claims"] {
  const byRoute = claimsByRouteOf(site);
  const carried = Object.entries(baseline?.claims ?? {}).filter(
    ([route]) => !byRoute.has(route) && isUnread(site, route),
  );
  const unseen = new Set(carried.flatMap(([, rows]) => rows.map(([, , value]) => value)));
  // A change is judged later against a document that kept its old value and could not be read.
  const pending = history?.changes.flatMap(({ moves }) => moves).filter(({ from }) => unseen.has(from.value)) ?? [];
  const earlier = groupBy(pending, ({ claim }) => remember(claim));
  const read = [...byRoute].map(([route, claims]): [string, Snapshot["claims"][string]] => {
    const rows = claims
      .map(remember)
      .map((own): Snapshot["claims"][string][number] => [
        own.slot,
        own.noun,
        own.value,
        own.written,
        ...unique(earlier.get(own)?.map(({ from }) => `${from.value}\t${from.written}`) ?? []),
      ]);
    return [
      route,
      sortBy(
        uniqueBy(rows, (row) => row.join()),
        (row) => row.join(),
      ),
    ];
  });
  return Object.fromEntries(sortBy([...read, ...carried], ([route]) => route));
}

/** One line for each finding, document and verdict, so that a committed snapshot gives a readable diff. */
export function serialiseSnapshot({ findings, claims, judge, text, ...head }: Snapshot): string {
  const lines = (items: string[]) => items.map((item) => `\n${item}`).join(",");
  const documents = Object.entries(claims).map(([route, rows]) => `${JSON.stringify(route)}:${JSON.stringify(rows)}`);
  const verdicts = Object.entries(judge?.verdicts ?? {}).map(
    ([key, said]) => `${JSON.stringify(key)}:${JSON.stringify(said)}`,
  );
  const judged = judge ? `,\n"judge":{"pending":${JSON.stringify(judge.pending)},"verdicts":{${lines(verdicts)}}}` : "";
  return `${JSON.stringify(head).slice(0, -1)},\n"findings":[${lines(findings.map((finding) => JSON.stringify(finding)))}],\n"claims":{${lines(documents)}}${judged}${text ? `,\n"text":"${text}"` : ""}}\n`;
}
