// What the verdicts on findings and pairs make of the rules' drafts.
import { groupBy, unique } from "../collections.ts";
import type { Conflict, Judged } from "../facts/claim.ts";
import { conflictOfLink } from "../facts/cluster/conflicts.ts";
import { withValues } from "../facts/cluster/keys.ts";
import type { Link } from "../facts/score/scores.ts";
import { numberDraftOf } from "../rules/coherence/number.ts";
import { draftOf } from "../rules/conflicts.ts";
import { severityOf, withVerdict } from "../rules/judged.ts";
import type { Context, Draft, Drafted } from "../rules/rule.ts";
import { conflictOf, digitsOrText, type Ruling, spotsOf, whereOf } from "./questions.ts";
import type { Since } from "./since.ts";

const NUMBER = "coherence/number";

export const idOf = ({ rule, cause }: Drafted) => `${rule} ${cause}`;

/** `findings` are those of the rules, with any drifts that the judge found. */
export function withVerdicts(context: Context, findings: Drafted[], rulings: Ruling[], since?: Since): Drafted[] {
  const saidOf = new Map(
    rulings.flatMap(({ topic, said }) => (topic.kind === "finding" ? [[idOf(topic.finding), said]] : [])),
  );
  const amended = new Amendment(
    context,
    findings.map((finding) => {
      const said = saidOf.get(idOf(finding));
      const { severity: without, worst } = finding;
      return said && without !== "P0" ? redrafted(context, finding, withVerdict(worst, { ...said, without })) : finding;
    }),
  );
  for (const { topic, said } of rulings)
    if (topic.kind === "pair" && said.verdict === "conflict")
      amended.add(topic.link, said, since?.disagreed(topic.link) ?? false);
  const taken = new Set(amended.findings.map(idOf));
  return [...amended.findings, ...aboutDetails(context, rulings, since).filter((finding) => !taken.has(idOf(finding)))];
}

/** One finding for each fact. A kind that a site has one of gets the cause that its rule would give it. */
function aboutDetails(context: Context, rulings: Ruling[], since: Since | undefined): Drafted[] {
  const confirmed = rulings.flatMap(({ topic, said }) =>
    topic.kind === "detail" && said.verdict === "conflict" ? { ...topic.rivalry, said } : [],
  );
  return [...groupBy(confirmed, ({ conflict }) => conflict.key).values()].map((same) => {
    const [{ rule, conflict, said }] = same;
    const claims = unique(same.flatMap((own) => own.conflict.claims));
    const subject = conflict.subject || said.fact || `the ${conflict.kind}`;
    const draft = draftOf(
      context.site,
      { ...conflict, subject, claims },
      "Decide which is right, and write it in every place.",
    );
    const inherited = same.every((own) => since?.differed(own));
    return redrafted(
      context,
      { rule, cause: conflict.key },
      withVerdict({ ...draft, inherited }, { ...said, without: null }),
    );
  });
}

function redrafted({ settings }: Context, { rule, cause }: Pick<Drafted, "rule" | "cause">, worst: Draft): Drafted {
  const level = settings.rules[rule] as Drafted["severity"] | undefined;
  return { rule, cause, drafts: [worst], worst, severity: severityOf(worst, level, "P1") };
}

/** Adds the pairs that the judge called a conflict, so that one fact is still one finding. */
class Amendment {
  readonly findings: Drafted[];
  readonly #context: Context;
  /** Those behind the findings that were made or extended here. */
  readonly #conflicts = new Map<Drafted, Conflict>();

  constructor(context: Context, findings: Drafted[]) {
    this.#context = context;
    this.findings = findings;
  }

  add(link: Link, said: Ruling["said"], inherited: boolean): void {
    const found = conflictOfLink(this.#context.site, link);
    const places = new Set(found.claims.map(whereOf));
    const near = this.findings.filter(
      (finding) => finding.rule.startsWith("coherence/") && spotsOf(finding).some((spot) => places.has(whereOf(spot))),
    );
    const hasBothValues = (finding: Drafted) => {
      const values = new Set(spotsOf(finding).map(({ written }) => digitsOrText(written)));
      return [link.a, link.b].every(({ claim }) => values.has(digitsOrText(claim.written)));
    };
    // A finding that the judge has denied in other words takes no more places, and one that it made takes any.
    const takes = (finding: Drafted) =>
      this.#conflictOf(finding) !== undefined &&
      finding.severity !== "P0" &&
      finding.worst.judged?.verdict !== "different" &&
      (finding.worst.judged !== undefined || hasBothValues(finding));
    const home = near.find(takes);
    if (home) this.#extend(home, found, said, inherited);
    else if (!near.some((finding) => finding.severity !== "P2" && hasBothValues(finding)))
      this.#make(link, found, said, inherited);
  }

  #conflictOf(finding: Drafted): Conflict | undefined {
    return this.#conflicts.get(finding) ?? conflictOf(this.#context.site, finding);
  }

  #extend(home: Drafted, found: Conflict, said: Ruling["said"], inherited: boolean): void {
    const own = this.#conflictOf(home) ?? found;
    const claims = unique([...own.claims, ...found.claims]);
    const earlier = home.worst.judged ?? { ...said, without: home.severity === "P1" ? "P1" : "P2" };
    const judged = claims.length > own.claims.length ? { ...earlier, addedPlaces: true } : earlier;
    const finding = this.#findingOf({ ...own, claims }, judged, inherited && home.worst.inherited === true);
    this.findings[this.findings.indexOf(home)] = finding;
  }

  #make(link: Link, found: Conflict, said: Ruling["said"], inherited: boolean): void {
    let key = withValues(found.key, [link.a.claim, link.b.claim]);
    while (this.findings.some(({ rule, cause }) => rule === NUMBER && cause === key)) key += " judged";
    const conflict = { ...found, key, subject: said.fact || found.subject };
    this.findings.push(this.#findingOf(conflict, { ...said, without: null }, inherited));
  }

  #findingOf(conflict: Conflict, judged: Judged, inherited: boolean): Drafted {
    const draft = withVerdict({ ...numberDraftOf(this.#context.site, conflict), inherited }, judged);
    const finding = redrafted(this.#context, { rule: NUMBER, cause: conflict.key }, draft);
    this.#conflicts.set(finding, conflict);
    return finding;
  }
}
